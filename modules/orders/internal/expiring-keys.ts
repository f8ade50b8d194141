import type { ExpiringKeys } from '@modules/kernel';
import type { Supplier } from '@modules/kernel/server';
import { AddNote } from '..';

/** A very late repeat would only say the same thing twice. */
export const expiringKeys: Supplier<'orders', typeof ExpiringKeys> = () => [AddNote];
