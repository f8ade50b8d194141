import { readConfig } from '@modules/kernel/server';
import { RebuildPage } from '@modules/search';
import { print } from '../print';
import { unlessStopped, withShop } from '../with-shop';

export function rebuildSearch({ json }: { json: boolean }, signal: AbortSignal): Promise<void> {
  return withShop(readConfig(process.env), signal, async (shop) => {
    let cursor: string | null = null;
    let products = 0;
    do {
      const { read, nextCursor } = await unlessStopped(signal, () => shop.send(RebuildPage, { cursor }));
      products += read;
      cursor = nextCursor;
    } while (cursor);
    await print(json ? JSON.stringify({ products }) : `Search is rebuilt. Products read: ${products}.`);
  });
}
