import type { ExpiringKeys } from '@modules/kernel';
import type { Supplier } from '@modules/kernel/server';
import { CountStock, SaveStockedProduct } from '..';

/** These set a count, as `SetStock` does with no key. An adjustment adds to it, so its key is kept. */
export const expiringKeys: Supplier<'inventory', typeof ExpiringKeys> = () => [
  CountStock,
  SaveStockedProduct,
];
