import { refusal } from '@modules/kernel';

export const EditConflict = refusal<{ version: number }>('EDIT_CONFLICT');
export const PictureRefused = refusal('PICTURE_REFUSED', 422);
export const SlugTaken = refusal('SLUG_TAKEN');
export const VariantUnavailable = refusal<{ variantIds: string[] }>('VARIANT_UNAVAILABLE', 404);
