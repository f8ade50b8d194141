-- CreateIndex
CREATE INDEX "order_status_number_idx" ON "orders"."order"("status", "number");
