-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "reviews";

-- CreateEnum
CREATE TYPE "reviews"."status" AS ENUM ('pending', 'published', 'rejected');

-- CreateTable
CREATE TABLE "reviews"."review" (
    "id" UUID NOT NULL,
    "product_id" UUID NOT NULL,
    "variant_id" UUID NOT NULL,
    "order_id" UUID NOT NULL,
    "customer_id" TEXT,
    "email_hash" TEXT NOT NULL,
    "is_test" BOOLEAN NOT NULL,
    "status" "reviews"."status" NOT NULL DEFAULT 'pending',
    "rating" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "written_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "review_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "review_order_id_idx" ON "reviews"."review"("order_id");

-- CreateIndex
CREATE INDEX "review_product_id_status_id_idx" ON "reviews"."review"("product_id", "status", "id");

-- CreateIndex
CREATE INDEX "review_status_id_idx" ON "reviews"."review"("status", "id");

-- CreateIndex
CREATE UNIQUE INDEX "review_email_hash_product_id_is_test_key" ON "reviews"."review"("email_hash", "product_id", "is_test");

-- CreateIndex
CREATE UNIQUE INDEX "review_customer_id_product_id_is_test_key" ON "reviews"."review"("customer_id", "product_id", "is_test");
