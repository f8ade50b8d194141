-- Prisma's schema cannot say these, and its diff leaves them alone.

-- The order of the stock list.
CREATE INDEX "product_title_idx" ON "catalog"."product" (lower("title"), "id");

-- Staff search by any part of a text. Without pg_trgm the same is found, by reading every row.
DO $$
DECLARE
  trigrams text;
BEGIN
  BEGIN
    CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA public;
  EXCEPTION WHEN feature_not_supported OR undefined_file OR insufficient_privilege THEN
    RETURN;
  END;
  SELECT extnamespace::regnamespace || '.gin_trgm_ops' INTO trigrams FROM pg_extension
  WHERE extname = 'pg_trgm' AND has_schema_privilege(extnamespace, 'usage');
  IF trigrams IS NULL THEN RETURN; END IF;

  -- Every search reads the pending list, so that is kept short.
  EXECUTE format($sql$
    CREATE INDEX "order_text_idx" ON "orders"."order"
      USING gin ("email" %1$s, lower("shipping_address" #>> '{name}') %1$s) WITH (gin_pending_list_limit = 256);
    CREATE INDEX "variant_sku_idx" ON "catalog"."variant"
      USING gin ("sku" %1$s) WITH (gin_pending_list_limit = 256) WHERE "sku" IS NOT NULL;
  $sql$, trigrams);
END $$;
