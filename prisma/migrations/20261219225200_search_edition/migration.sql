-- CreateTable
CREATE TABLE "search"."edition" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "stamp" UUID NOT NULL,

    CONSTRAINT "edition_pkey" PRIMARY KEY ("id")
);
