import { refusal } from '@modules/kernel';

export const CodeTaken = refusal('CODE_TAKEN');
export const PromotionUnavailable = refusal('PROMOTION_UNAVAILABLE');
