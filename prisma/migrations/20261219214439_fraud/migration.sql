-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "fraud";

-- CreateEnum
CREATE TYPE "fraud"."kind" AS ENUM ('email', 'domain', 'country', 'postal_code');

-- CreateTable
CREATE TABLE "fraud"."rules" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "amount" JSONB,
    "rate" JSONB,

    CONSTRAINT "rules_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "fraud"."block" (
    "id" UUID NOT NULL,
    "kind" "fraud"."kind" NOT NULL,
    "key" TEXT NOT NULL,
    "value" TEXT,
    "added_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "block_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "fraud"."tally" (
    "key" TEXT NOT NULL,
    "times" TIMESTAMPTZ(3)[],
    "last_order_id" UUID NOT NULL,

    CONSTRAINT "tally_pkey" PRIMARY KEY ("key")
);

-- CreateIndex
CREATE UNIQUE INDEX "block_key_key" ON "fraud"."block"("key");
