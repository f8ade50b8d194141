-- CreateTable
CREATE TABLE "checkout"."unpaid" (
    "client" TEXT NOT NULL,
    "holds" JSONB NOT NULL,

    CONSTRAINT "unpaid_pkey" PRIMARY KEY ("client")
);

-- CreateTable
CREATE TABLE "kernel"."allowance" (
    "key" TEXT NOT NULL,
    "marks" TEXT[],
    "ends_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "allowance_pkey" PRIMARY KEY ("key")
);
