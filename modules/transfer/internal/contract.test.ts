import { expect, test } from 'vitest';
import { PutProducts, TakeProducts } from '@modules/catalog';
import { CountStock, GetLevels } from '@modules/inventory';
import { bootAlone, fake, FULFILMENT, MANAGER } from '@modules/kernel/testing';
import { GetSettings } from '@modules/settings';
import { sampleSettings } from '../../../tests/samples/values';
import { transfer } from '../module';

test('a file is previewed, and its products go to the catalog only once a manager confirms', async () => {
  const saved = [];
  const shop = await bootAlone(transfer, [
    fake(GetSettings, () => sampleSettings()),
    fake(GetLevels, () => []),
    fake(TakeProducts, () => []),
    fake(PutProducts, ({ products, preview }) => {
      if (!preview) saved.push(...products);
      return products.map(() => ({ changes: [] }));
    }),
    fake(CountStock, () => undefined),
  ]);
  const api = shop.as(MANAGER);
  const file = Buffer.from('Handle,Title,Variant Price\nmug,Mug,12.50\njug,Jug,a lot\n');
  await expect(api.beginUpload({ fileName: 'empty.csv', size: 0 })).rejects.toThrow('This file is empty.');
  const { importId } = await api.beginUpload({ fileName: 'products.csv', size: file.length });
  await api.uploadChunk({ importId, offset: 0, base64: file.toString('base64') });
  await expect(api.confirm({ importId })).rejects.toThrow('Preview the file before importing it.');

  await api.preview({ importId });
  await shop.settled();
  expect(await api.getImport({ importId })).toMatchObject({ status: 'previewed', created: 1, skipped: 1 });
  expect(await api.listFindings({ importId, kind: 'skipped' })).toMatchObject([{ row: 3 }]);
  await expect(shop.as(FULFILMENT).confirm({ importId })).rejects.toThrow('role of manager');
  expect(saved).toEqual([]);

  await api.confirm({ importId });
  await shop.settled();
  expect(await api.getImport({ importId })).toMatchObject({ status: 'done', created: 1 });
  expect(saved).toMatchObject([{ title: 'Mug', variants: [{ price: 1250 }] }]);
});
