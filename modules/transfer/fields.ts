import { z } from 'zod';

/** What a column can mean, in the words that the page offers. Options are numbered: `optionName1`, `optionValue1`. */
export const FIELDS = {
  handle: 'Handle (the same on all rows of a product)',
  title: 'Title',
  description: 'Description',
  shortDescription: 'Short description',
  status: 'Status (active, draft or archived)',
  published: 'Published (yes or no)',
  tags: 'Tags',
  collection: 'Collection',
  collections: 'Collections or categories (a list)',
  sku: 'SKU',
  barcode: 'Barcode',
  price: 'Price',
  compareAtPrice: 'Price before a reduction',
  salePrice: 'Sale price',
  saleStarts: 'Sale starts',
  saleEnds: 'Sale ends',
  quantity: 'Stock',
  tracker: 'Stock tracker (empty for untracked)',
  inStock: 'In stock (yes or no)',
  backorders: 'Sell when out of stock',
  grams: 'Weight in grams',
  kilograms: 'Weight in kilograms',
  pounds: 'Weight in pounds',
  ounces: 'Weight in ounces',
  requiresShipping: 'Needs shipping',
  taxable: 'Taxable',
  taxClass: 'Tax class',
  picture: 'Picture address',
  pictures: 'Picture addresses (a list)',
  pictureAlt: 'Picture description',
  picturePosition: 'Picture position',
  variantPicture: "Variant's picture address",
  wooId: 'WooCommerce ID',
  wooType: 'WooCommerce type (simple, variable, variation)',
  parent: 'WooCommerce parent',
} as const;

export const Field = z.union([
  z.enum(Object.keys(FIELDS) as (keyof typeof FIELDS)[]),
  z.templateLiteral([z.enum(['optionName', 'optionValue']), z.int()]).check(z.maxLength(30)),
]);
export type Field = z.output<typeof Field>;

/** For each column in turn, its meaning, or null to leave it out. */
export const Columns = z.array(Field.nullable()).max(2000);
export type Columns = z.output<typeof Columns>;
