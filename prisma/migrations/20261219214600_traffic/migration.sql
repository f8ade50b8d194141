-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "traffic";

-- CreateTable
CREATE TABLE "traffic"."tally" (
    "minute" TIMESTAMPTZ(3) NOT NULL,
    "name" TEXT NOT NULL,
    "sender" TEXT NOT NULL,
    "receiver" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "joined" BOOLEAN NOT NULL,
    "count" INTEGER NOT NULL,
    "errors" INTEGER NOT NULL,
    "total_ms" DOUBLE PRECISION NOT NULL,
    "max_ms" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "tally_pkey" PRIMARY KEY ("minute","name","sender","receiver","kind","joined")
);

-- CreateTable
CREATE TABLE "traffic"."trail" (
    "correlation_id" UUID NOT NULL,
    "id" BIGSERIAL NOT NULL,
    "order_id" UUID,
    "marks" JSON NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "trail_pkey" PRIMARY KEY ("correlation_id","id")
);

-- CreateIndex
CREATE INDEX "trail_order_id_idx" ON "traffic"."trail"("order_id");

-- CreateIndex
CREATE INDEX "trail_at_idx" ON "traffic"."trail"("at");
