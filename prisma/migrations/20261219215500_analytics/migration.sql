-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "analytics";

-- CreateTable
CREATE TABLE "analytics"."fact" (
    "event_id" UUID NOT NULL,
    "order_id" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "is_test" BOOLEAN NOT NULL,
    "is_sale" BOOLEAN NOT NULL,
    "amount" BIGINT NOT NULL,

    CONSTRAINT "fact_pkey" PRIMARY KEY ("event_id")
);

-- CreateTable
CREATE TABLE "analytics"."line" (
    "id" UUID NOT NULL,
    "variant_id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "is_test" BOOLEAN NOT NULL,
    "units" INTEGER NOT NULL,
    "amount" BIGINT NOT NULL,

    CONSTRAINT "line_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "analytics"."catch_up" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "catch_up_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "fact_is_test_at_idx" ON "analytics"."fact"("is_test", "at");

-- CreateIndex
CREATE INDEX "line_is_test_at_idx" ON "analytics"."line"("is_test", "at");
