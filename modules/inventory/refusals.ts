import { refusal } from '@modules/kernel';
import type { Stock } from './shapes';

export const StockMoved = refusal<{ stock: Stock[] }>('STOCK_MOVED');
export const OutOfStock = refusal<{ shortages: { variantId: string; available: number }[] }>('OUT_OF_STOCK');
