import { PutProducts, type Product, type Variant } from '@modules/catalog';
import type { CountStock, Stock } from '@modules/inventory';
import type { Input } from '@modules/kernel';
import { newId } from '@modules/kernel/server';
import { RowProblem } from './cells';
import type { Draft, DraftVariant } from './draft';

export type Terms = Input<typeof PutProducts>['products'][number];
export type Count = Input<typeof CountStock>['counts'][number];

export interface Merged {
  terms: Terms;
  /** The file's variants, with their ids. */
  given: (DraftVariant & { id: string })[];
}

/** Lays what the file says over the product as it is. It gives nothing if the product had to be skipped. */
export function merge(key: string, draft: Draft, before: Product | undefined): Merged | undefined {
  const oldNames = before?.options.map(({ name }) => name) ?? [];
  const names = namesOf(draft, oldNames);
  const unmatched = new Set(before?.variants);
  const seen = new Map<string, number>();

  const pairs = draft.variants.flatMap(
    (variant) =>
      variant.row.attempt(() => {
        assertFirst(variant, seen);
        const old = counterpart(variant, oldNames, unmatched);
        const price = variant.price ?? old?.price;
        if (price === undefined) throw variant.row.problem('price', 'A new variant needs a price.');
        if (!old && !variant.values && names.length > 0)
          throw new RowProblem('Nothing says which variant this is. Give its options, or its SKU.');
        if (old) unmatched.delete(old);
        return { variant: { ...variant, id: old?.id ?? newId() }, old, price };
      }) ?? [],
  );
  if (pairs.length === 0 && draft.variants.length > 0) return undefined;

  // Variants that the file leaves out stay, unless they no longer fit the product's options.
  const kept = names.length === oldNames.length ? [...unmatched] : [];
  if (kept.length < unmatched.size)
    draft.row.warn('optionName1', `The options have changed, so ${unmatched.size} old variants are removed.`);
  const optionsOf = (values: (string | undefined)[]) =>
    Object.fromEntries(names.flatMap((name, n) => (values[n] ? [[name, values[n]]] : [])));
  const ownOptions = (old: Variant | undefined) => optionsOf(oldNames.map((name) => old?.options[name]));
  const variants = [
    ...pairs.map(({ variant: { row, values, ...said }, old, price }) => ({
      ...old,
      ...defined(said),
      price,
      weightGrams: said.weightGrams === undefined ? old?.weightGrams : (said.weightGrams ?? 0),
      options: values ? optionsOf(values) : ownOptions(old),
    })),
    ...kept.map((old) => ({ ...old, options: ownOptions(old) })),
  ];
  // A file with only some of the variants does not reorder them.
  const place = (id: string | undefined) => (before?.variants.findIndex((old) => old.id === id) ?? -1) >>> 0;
  if (kept.length > 0) variants.sort((a, b) => place(a.id) - place(b.id));

  const terms = draft.row.attempt(() => termsOf(key, draft, before, variants));
  if (terms) return { terms, given: pairs.map(({ variant }) => variant) };
  for (const row of new Set(pairs.map(({ variant }) => variant.row))) {
    if (row !== draft.row) row.skip(`Its product, in row ${draft.row.number}, was skipped.`);
  }
  return undefined;
}

/** The count to record, if the file changes anything. Counting never touches what is reserved. */
export function countOf(
  { id: variantId, row, ...said }: Merged['given'][number],
  stock: Stock | undefined,
): Count | undefined {
  const was = stock?.tracked ? stock.onHand : null;
  const tracked = said.tracked ?? was !== null;
  if (tracked && said.onHand === undefined && was === null)
    row.warn('quantity', 'Stock is tracked, but no quantity is given, so it is 0.');
  if (!tracked && was !== null)
    row.warn('quantity', 'Its stock is no longer tracked, so it sells without limit.');
  const onHand = tracked ? (said.onHand ?? was ?? 0) : null;
  const backorders = said.backorders ?? stock?.backorders ?? false;
  if (onHand === was && backorders === (stock?.backorders ?? false)) return undefined;
  return { variantId, backorders, onHand: onHand === was ? undefined : onHand };
}

function termsOf(key: string, draft: Draft, before: Product | undefined, variants: unknown[]): Terms {
  const { row, handle, title, pictures, optionNames, ...said } = draft;
  if (!before && !title)
    throw new RowProblem(
      'It has no title, and the shop has no such product to update. Is its first row, or its parent, missing?',
    );
  if (variants.length === 0) throw row.problem('price', 'A new product needs a price.');
  const altOf = (url: string) => before?.pictures.find((picture) => picture.url === url)?.alt;
  const unique = pictures?.filter(
    ({ url }, index) => pictures.findIndex((other) => other.url === url) === index,
  );
  const { data, error } = PutProducts.input.shape.products.element.safeParse({
    ...before,
    id: before?.id ?? newId(),
    descriptionHtml: undefined,
    ...defined(said),
    key,
    wantedSlug: handle,
    title: title?.length ? title : before?.title,
    pictures: unique?.map(({ url, alt = altOf(url) }) => ({ url, alt })) ?? before?.pictures,
    variants,
  });
  if (data) return data;
  throw new RowProblem(
    error.issues
      .slice(0, 3)
      .map(({ path, message }) => `${path.join(' ')}: ${message}`)
      .join(' '),
  );
}

function namesOf({ optionNames, variants }: Draft, oldNames: string[]): string[] {
  if (!optionNames || variants.length === 0) return oldNames;
  const names = optionNames.map((name, n) => name || (oldNames[n] ?? `Option ${n + 1}`));
  return names.map((name, n) => (names.indexOf(name) < n ? `${name} ${n + 1}` : name));
}

const signature = (values: (string | undefined)[]) =>
  JSON.stringify(values.map((value = '') => value.toLowerCase()).sort());

function assertFirst({ values, row }: DraftVariant, seen: Map<string, number>): void {
  if (!values?.length) return;
  const first = seen.get(JSON.stringify(values));
  if (first !== undefined) throw row.problem('optionValue1', `It has the same options as row ${first}.`);
  seen.set(JSON.stringify(values), row.number);
}

/** By its options, which are dependable. SKUs may be blank or repeated, so one counts only where there are no options to go by. */
function counterpart(
  { values, sku }: DraftVariant,
  oldNames: string[],
  unmatched: Set<Variant>,
): Variant | undefined {
  const candidates = [...unmatched];
  const valuesOf = ({ options }: Variant) => oldNames.map((name) => options[name] ?? '');
  if (values?.length && values.length === oldNames.length) {
    return (
      candidates.find((old) => valuesOf(old).every((value, n) => value === values[n])) ??
      candidates.find((old) => old.sku === (sku ?? old.sku) && signature(valuesOf(old)) === signature(values))
    );
  }
  const bySku = candidates.filter((old) => sku && old.sku === sku);
  if (bySku.length === 1 || oldNames.length === 0)
    return bySku[0] ?? (values?.length ? undefined : candidates[0]);
  return undefined;
}

function defined<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}
