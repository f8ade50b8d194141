import { RescueOwner } from '@modules/identity';
import { readConfig } from '@modules/kernel/server';
import { progress } from '../launcher/run.mjs';
import { print } from '../print';
import { withShop } from '../with-shop';

export interface OwnerOptions {
  readonly email?: string;
  readonly json: boolean;
}

export function printOwnerLink({ json, ...owner }: OwnerOptions, signal: AbortSignal): Promise<void> {
  return withShop(readConfig(process.env), signal, async (shop) => {
    const { url, email } = await shop.send(RescueOwner, owner);
    progress(
      email
        ? `This link sets a new password for ${email}. It works once, within an hour, while the shop is running.`
        : 'The shop has no owner yet. This link creates one, while the shop is running.',
    );
    await print(json ? JSON.stringify({ url, email }) : url);
  });
}
