-- AlterTable
ALTER TABLE "settings"."shop" ADD COLUMN "time_zone" TEXT NOT NULL DEFAULT 'UTC';
