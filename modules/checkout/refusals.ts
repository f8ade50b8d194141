import { refusal } from '@modules/kernel';

export const EmptyBasket = refusal('EMPTY_BASKET', 422);
export const ShippingUnavailable = refusal('SHIPPING_UNAVAILABLE', 422);
export const TotalChanged = refusal<{ total: number }>('TOTAL_CHANGED');
export const TooMuchUnpaid = refusal('TOO_MUCH_UNPAID');
