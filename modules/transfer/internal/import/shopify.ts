// Shopify's rules, which a merchant's own sheet is read by too.
import { ProductStatus } from '@modules/catalog';
import type { Field, Layout } from '../..';
import { RowProblem, type Cells } from './cells';
import {
  optionNumbers,
  pictureUrls,
  plainVariant,
  taxClassOf,
  type Dialect,
  type Draft,
  type DraftVariant,
} from './draft';

const VARIANT_FIELDS: Field[] = [
  'sku',
  'barcode',
  'price',
  'salePrice',
  'compareAtPrice',
  'quantity',
  'grams',
  'kilograms',
  'pounds',
  'ounces',
];

export const shopify: Dialect = {
  keyOf(row) {
    const [handle, title] = [row.text('handle'), row.text('title')];
    if (handle) return { key: handle.toLowerCase() };
    if (!title)
      throw row.problem(
        handle === undefined ? 'title' : 'handle',
        'It is empty, so the row belongs to no product.',
      );
    // Without handles, rows of one title are one product only if they have options.
    return { key: `sheet:${title.toLowerCase()}:${row.text('optionValue1') ? '' : (row.text('sku') ?? '')}` };
  },

  draftOf(rows, layout) {
    // The first row, unless the file has been sorted.
    const head = rows.find((row) => row.text('title')) ?? rows[0];
    const product = head.attempt(() => productOf(head));
    if (!product) {
      for (const row of rows) if (row !== head) row.skip(`Its product, in row ${head.number}, was skipped.`);
      return undefined;
    }

    const numbers = optionNumbers(layout);
    const used = numbers.filter((n) => rows.some((row) => valueOf(row, n)));
    const isVariant = (row: Cells) =>
      [...VARIANT_FIELDS, ...numbers.map((n): Field => `optionValue${n}`)].some((field) => row.text(field));
    const variants = rows
      .filter(isVariant)
      .flatMap((row) => row.attempt(() => variantOf(row, numbers.length > 0 ? used : undefined)) ?? []);
    const names = used.map(
      (n) => rows.map((row) => row.text(`optionName${n}`)).find(Boolean) ?? headerOf(n, layout),
    );
    if (variants.length === 0 && rows.some(isVariant)) return undefined;
    return {
      ...product,
      variants,
      pictures: picturesOf(rows),
      optionNames: numbers.length > 0 ? names : undefined,
    };
  },
};

function productOf(row: Cells): Omit<Draft, 'variants'> {
  const one = row.text('collection');
  return {
    row,
    handle: row.text('handle'),
    title: row.text('title'),
    descriptionHtml: row.raw('description') ?? row.raw('shortDescription'),
    status: statusOf(row),
    taxClass: taxClassOf(row),
    tags: row.list('tags'),
    collections: row.list('collections') ?? (one === undefined ? undefined : [one].filter(Boolean)),
  };
}

/** Active but unpublished is not on sale, so it is a draft here. */
function statusOf(row: Cells): ProductStatus | undefined {
  const [status, published] = [row.text('status')?.toLowerCase(), row.flag('published')];
  if (!status) return published === undefined ? undefined : published ? 'active' : 'draft';
  if (status === 'unlisted' || (status === 'active' && published === false)) return 'draft';
  const known = ProductStatus.safeParse(status).data;
  if (!known) throw row.problem('status', `"${status}" is not active, draft or archived.`);
  return known;
}

function variantOf(row: Cells, options: number[] | undefined): DraftVariant {
  const values = options?.map((n) => valueOf(row, n));
  if (values?.length && values.every((value) => !value))
    throw new RowProblem("It has none of its product's option values.");
  const [tracker, quantity] = [row.text('tracker'), row.count('quantity')];
  // Where there is a tracker column, it alone says whether stock is counted.
  const tracked =
    tracker === undefined ? typeof quantity === 'number' || undefined : !/^(false|no|0)?$/i.test(tracker);
  return {
    ...plainVariant(row),
    values,
    tracked,
    onHand: quantity ?? undefined,
    requiresShipping: row.flag('requiresShipping'),
    pictureUrl:
      row.text('variantPicture') === undefined ? undefined : (pictureUrls(row, 'variantPicture')[0] ?? null),
  };
}

function valueOf(row: Cells, option: number): string {
  const value = row.text(`optionValue${option}`) ?? '';
  return value.toLowerCase() === 'default title' ? '' : value;
}

/** In a merchant's own sheet, the column "Size" is the option Size. */
function headerOf(option: number, { header, columns }: Layout): string {
  return columns.includes(`optionName${option}`)
    ? ''
    : (header[columns.indexOf(`optionValue${option}`)] ?? '').replace(/^option\s*\d.*/i, '');
}

function picturesOf(rows: [Cells, ...Cells[]]): Draft['pictures'] {
  if ((rows[0].text('picture') ?? rows[0].text('pictures')) === undefined) return undefined;
  return rows
    .toSorted(
      (a, b) => (Number(a.text('picturePosition')) || 1e6) - (Number(b.text('picturePosition')) || 1e6),
    )
    .flatMap((row) =>
      [...pictureUrls(row, 'picture'), ...pictureUrls(row, 'pictures')].map((url) => ({
        url,
        alt: row.text('pictureAlt'),
      })),
    );
}
