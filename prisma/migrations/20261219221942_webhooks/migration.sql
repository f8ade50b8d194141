-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "webhooks";

-- CreateEnum
CREATE TYPE "webhooks"."state" AS ENUM ('enabled', 'disabled', 'gone');

-- CreateEnum
CREATE TYPE "webhooks"."status" AS ENUM ('pending', 'delivered', 'failed');

-- CreateTable
CREATE TABLE "webhooks"."endpoint" (
    "id" UUID NOT NULL,
    "url" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "events" TEXT[],
    "state" "webhooks"."state" NOT NULL DEFAULT 'enabled',
    "secret" TEXT NOT NULL,
    "retiring" JSONB NOT NULL DEFAULT '[]',
    "turn" UUID,
    "resting" BOOLEAN NOT NULL DEFAULT true,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "endpoint_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhooks"."delivery" (
    "id" UUID NOT NULL,
    "endpoint_id" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "status" "webhooks"."status" NOT NULL DEFAULT 'pending',
    "tries" INTEGER NOT NULL DEFAULT 0,
    "next_at" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP,
    "attempts" JSONB NOT NULL DEFAULT '[]',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "delivery_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "endpoint_url_key" ON "webhooks"."endpoint"("url");

-- CreateIndex
CREATE INDEX "delivery_endpoint_id_id_idx" ON "webhooks"."delivery"("endpoint_id", "id");

-- CreateIndex
CREATE INDEX "delivery_endpoint_id_status_next_at_idx" ON "webhooks"."delivery"("endpoint_id", "status", "next_at");

-- CreateIndex
CREATE INDEX "delivery_created_at_idx" ON "webhooks"."delivery"("created_at");

-- AddForeignKey
ALTER TABLE "webhooks"."delivery" ADD CONSTRAINT "delivery_endpoint_id_fkey" FOREIGN KEY ("endpoint_id") REFERENCES "webhooks"."endpoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;
