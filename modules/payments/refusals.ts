import { refusal } from '@modules/kernel';

export const PaymentMethodUnavailable = refusal('PAYMENT_METHOD_UNAVAILABLE', 422);
export const AmountNotPayable = refusal('AMOUNT_NOT_PAYABLE', 422);
