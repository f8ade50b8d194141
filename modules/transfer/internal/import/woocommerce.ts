import { MAX_LINES } from '@modules/kernel';
import type { Cells } from './cells';
import {
  optionNumbers,
  pictureUrls,
  plainVariant,
  taxClassOf,
  type Dialect,
  type Draft,
  type DraftVariant,
} from './draft';

interface Attribute {
  name: string;
  values: string[];
}

const typesOf = (row: Cells) => row.list('wooType')?.map((type) => type.toLowerCase()) ?? [];
const isVariation = (row: Cells) =>
  typesOf(row).includes('variation') || (typesOf(row).length === 0 && !!row.text('parent'));

export const woocommerce: Dialect = {
  keyOf(row) {
    const [type = 'simple'] = typesOf(row).filter((name) => name !== 'virtual' && name !== 'downloadable');
    if (!['simple', 'variable', 'variation'].includes(type)) {
      throw row.problem(
        'wooType',
        `A product of the type "${type}" cannot be sold here. Only simple and variable ones can.`,
      );
    }
    if (isVariation(row)) {
      const parent = row.code('parent');
      if (!parent) throw row.problem('parent', 'A variation must name its parent.');
      return { key: `woo:${parent.replace(/^id:\s*/i, 'id:')}` };
    }
    // IDs belong to the old store, and another store has the same ones. So an ID names a product only with its name.
    const [sku, id = '', name] = [
      row.code('sku'),
      row.text('wooId')?.replace(/\.0+$/, ''),
      row.text('title'),
    ];
    if (!sku && !name) throw row.problem('title', 'It has neither a name nor a SKU.');
    return { key: sku ? `woo:${sku}` : `woo::${id}:${name}`, alias: id ? `woo:id:${id}` : undefined };
  },

  draftOf(rows, layout) {
    const [parent, ...repeats] = rows.filter((row) => !isVariation(row));
    const variations = rows.filter(isVariation);
    for (const row of repeats) row.skip(`It has the same SKU as row ${parent?.number}.`);
    const product = parent ? parent.attempt(() => productOf(parent)) : { row: rows[0] };
    if (!product) {
      for (const row of variations) row.skip(`Its parent, in row ${parent?.number}, was skipped.`);
      return undefined;
    }
    if (parent && variations.length === 0 && !typesOf(parent).includes('variable')) {
      // A simple product's attributes describe it, and are nothing to choose from.
      const variant = parent.attempt(() => ({ ...variantOf(parent), pictureUrl: undefined }));
      return variant && { ...product, variants: [variant] };
    }

    const attributesOf = (row: Cells): Attribute[] =>
      optionNumbers(layout)
        .map((n) => ({
          name: unescaped(row.text(`optionName${n}`) ?? ''),
          values: row.list(`optionValue${n}`)?.map(unescaped) ?? [],
        }))
        .filter(({ name }) => name);
    const chosenBy = new Set(variations.flatMap(attributesOf).map(({ name }) => name));
    const options = attributesOf(parent ?? rows[0]).filter(({ name }) => chosenBy.has(name));
    const variants = variantsOf(variations, parent, (row) => combinations(options, attributesOf(row), row));
    if (variants.length === 0 && variations.length > 0) {
      parent?.skip('All its variations were skipped.');
      return undefined;
    }
    return {
      ...product,
      variants,
      optionNames: options.length > 0 ? options.map(({ name }) => name) : undefined,
    };
  },
};

function productOf(row: Cells): Omit<Draft, 'variants'> {
  const [title, published] = [row.text('title'), row.flag('published')];
  const texts = [row.raw('shortDescription'), row.raw('description')];
  return {
    row,
    title: title && unescaped(title),
    descriptionHtml: texts.every((text) => text === undefined)
      ? undefined
      : [...new Set(texts)]
          .filter(Boolean)
          .join('\n\n')
          .replace(/\\\\n|\\n/g, (mark) => (mark === '\\n' ? '\n' : '\\n')),
    status: published === undefined ? undefined : published ? 'active' : 'draft',
    taxClass: taxClassOf(row),
    tags: row.list('tags')?.map(unescaped),
    collections: row.list('collections')?.map(unescaped).flatMap(withAncestors),
    pictures:
      row.text('pictures') === undefined ? undefined : pictureUrls(row, 'pictures').map((url) => ({ url })),
  };
}

function variantOf(row: Cells): DraftVariant {
  const stock = sharesStock(row) ? null : row.count('quantity');
  // "In stock?" counts even where stock is not counted.
  const onHand = stock ?? (row.flag('inStock') === false ? 0 : undefined);
  // WooCommerce leaves the cell empty for what it does not count. In a merchant's own sheet, that says nothing.
  const isUncounted = stock === null && (row.text('wooType') ?? row.text('inStock')) !== undefined;
  return {
    ...plainVariant(row),
    onHand,
    tracked: onHand !== undefined || (isUncounted ? false : undefined),
    requiresShipping: row.text('wooType') ? !typesOf(row).includes('virtual') : undefined,
    pictureUrl: row.text('pictures') === undefined ? undefined : (pictureUrls(row, 'pictures')[0] ?? null),
  };
}

function variantsOf(
  variations: Cells[],
  parent: Cells | undefined,
  valuesOf: (row: Cells) => string[][],
): DraftVariant[] {
  const read = variations.flatMap(
    (row) =>
      row.attempt(() => {
        if (row.flag('published') === false)
          throw row.problem('published', 'This variation is switched off.');
        const variant = variantOf(row);
        return { ...variant, weightGrams: variant.weightGrams ?? parent?.weightGrams(), all: valuesOf(row) };
      }) ?? [],
  );
  // A variation for one combination beats one for "any".
  const exact = new Set(read.filter(({ all }) => all.length === 1).map(({ all }) => JSON.stringify(all[0])));
  const variants = read.flatMap(({ all, ...variant }) => {
    const own = all.length === 1 ? all : all.filter((values) => !exact.has(JSON.stringify(values)));
    const copies = own.map((values) => ({ ...variant, values: values.length > 0 ? values : undefined }));
    if (!sharesStock(variant.row)) share(variant.onHand, copies, variant.row);
    return copies;
  });
  if (parent)
    share(
      parent.attempt(() => parent.count('quantity')),
      variants.filter(({ row }) => sharesStock(row)),
      parent,
    );
  return variants;
}

const sharesStock = (row: Cells) => row.text('quantity')?.toLowerCase() === 'parent';

/** Variants cannot share stock here. Giving each the whole count would sell a unit twice, so it is divided. */
function share(count: number | null | undefined, variants: DraftVariant[], row: Cells): void {
  if (typeof count !== 'number') return;
  for (const [index, variant] of variants.entries()) {
    const onHand = Math.floor((count + variants.length - 1 - index) / variants.length);
    Object.assign(variant, { tracked: true, onHand });
  }
  if (count !== 0 && variants.length > 1)
    row.warn('quantity', `The stock of ${count} is divided among ${variants.length} variants. Count each.`);
}

/** An empty value means any of the parent's. */
function combinations(options: Attribute[], own: Attribute[], row: Cells): string[][] {
  const choices = options.map(({ name, values }) => {
    const chosen = own.find((attribute) => attribute.name === name)?.values.join(', ');
    return chosen ? [chosen] : values;
  });
  const count = choices.reduce((product, values) => product * values.length, 1);
  if (count === 0 || count > MAX_LINES)
    throw row.problem('optionValue1', `"Any" stands for ${count} variants here. Name each value.`);
  return choices.reduce<string[][]>(
    (all, values) => all.flatMap((before) => values.map((value) => [...before, value])),
    [[]],
  );
}

/** "Clothing > Hoodies" is in "Clothing" and in "Clothing / Hoodies". */
function withAncestors(category: string): string[] {
  const path = category
    .split('>')
    .map((name) => name.trim())
    .filter(Boolean);
  return path.map((_, depth) => path.slice(0, depth + 1).join(' / '));
}

/** WordPress stores names as HTML. */
function unescaped(text: string): string {
  return text
    .replace(/&quot;/g, '"')
    .replace(/&#0?39;/g, "'")
    .replace(/&amp;/g, '&');
}
