import { CreateApiKey } from '@modules/identity';
import { readConfig } from '@modules/kernel/server';
import { print } from '../print';
import { withShop } from '../with-shop';

export const ROLES = ['owner', 'manager', 'fulfilment'] as const;

export interface KeyOptions {
  readonly role: (typeof ROLES)[number];
  readonly name?: string;
  readonly json: boolean;
}

export function createKey({ role, name, json }: KeyOptions, signal: AbortSignal): Promise<void> {
  return withShop(readConfig(process.env), signal, async (shop) => {
    const { id, key } = await shop.send(CreateApiKey, { role, name });
    await print(json ? JSON.stringify({ id, key, role }) : key);
  });
}
