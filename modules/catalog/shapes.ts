import { z } from 'zod';
import { Id, line, MAX_LINES, Money, paragraphs } from '@modules/kernel';

export const ProductStatus = z.enum(['active', 'draft', 'archived']);
export type ProductStatus = z.output<typeof ProductStatus>;

/** Chooses a product's tax rate: `standard`, `exempt`, or any class that the merchant gives rates. */
export const TaxClass = line(50, 'Name the tax class.').toLowerCase();

export const Variant = z.object({
  id: Id,
  sku: z.string().nullable(),
  barcode: z.string().nullable(),
  price: Money,
  /** The price before a reduction, to show struck through. */
  compareAtPrice: Money.nullable(),
  options: z.record(z.string(), z.string()),
  weightGrams: z.int(),
  requiresShipping: z.boolean(),
  pictureUrl: z.string().nullable(),
});
export type Variant = z.output<typeof Variant>;

export const Product = z.object({
  id: Id,
  slug: z.string(),
  title: z.string(),
  description: z.string(),
  /** Sanitised. Empty unless the description came with formatting: show `htmlOf(product)`. */
  descriptionHtml: z.string(),
  tags: z.array(z.string()),
  status: ProductStatus,
  taxClass: z.string(),
  options: z.array(z.object({ name: z.string(), values: z.array(z.string()) })),
  pictures: z.array(z.object({ url: z.string(), alt: z.string() })),
  variants: z.array(Variant),
  collectionIds: z.array(Id),
  /** Raised by every change. */
  version: z.int(),
});
export type Product = z.output<typeof Product>;

/** A variant with what a basket needs of its product. */
export const Article = z.object({
  variantId: Id,
  productId: Id,
  slug: z.string(),
  /** With its options: "Linen Apron (Navy)". */
  title: z.string(),
  sku: z.string().nullable(),
  price: Money,
  weightGrams: z.int(),
  pictureUrl: z.string().nullable(),
  onSale: z.boolean(),
  /** The variant or its product was deleted, and this is how it last was. */
  removed: z.boolean().default(false),
  requiresShipping: z.boolean(),
  taxClass: z.string(),
  collectionIds: z.array(Id),
});
export type Article = z.output<typeof Article>;

const Slug = line(255).regex(
  /^[\p{L}\p{M}\p{N}_-]+$/u,
  'Use letters, digits and hyphens, such as linen-apron.',
);

const PictureUrl = line(2000).regex(
  /^(https?:\/\/|\/(?![/\\]))\S+$/,
  'Use a web address, or a path in this shop.',
);

export const Picture = z.object({ url: PictureUrl, alt: line(500).default('') });
export const TOO_MANY_PICTURES = 'A product has at most 250 pictures.';

const GRAMS = 'Enter a whole number of grams, of at most 100,000,000.';
export const AT_LEAST_ONE = 'Give at least one variant, with its price.';

export const VariantTerms = z.object({
  sku: line(255).nullish(),
  barcode: line(255).nullish(),
  price: Money,
  compareAtPrice: Money.nullish(),
  options: z
    .record(line(255, 'Name the option.'), line(255, 'Give the option a value.'))
    .refine((options) => Object.keys(options).length <= 1000, 'A variant has at most 1,000 options.')
    .default({}),
  weightGrams: z.int({ error: GRAMS }).min(0, GRAMS).max(100_000_000, GRAMS).default(0),
  requiresShipping: z.boolean().default(true),
  pictureUrl: PictureUrl.nullish(),
});

export const ProductTerms = z.object({
  title: line(255, 'Enter a title.'),
  slug: Slug.optional(),
  description: paragraphs(100_000).default(''),
  status: ProductStatus.default('active'),
  taxClass: TaxClass.default('standard'),
  pictures: z.array(Picture).max(250, TOO_MANY_PICTURES).default([]),
  tags: z.array(line(255, 'Name the tag.')).max(250, 'A product has at most 250 tags.').optional(),
  collectionIds: z.array(Id).max(1000).default([]),
  variants: z.array(VariantTerms).min(1, AT_LEAST_ONE).max(MAX_LINES),
});

export const Collection = z.object({ id: Id, slug: z.string(), title: z.string(), productCount: z.int() });
export type Collection = z.output<typeof Collection>;

/** What `POST /api/pictures` takes. */
export const UPLOAD_LIMITS = { bytes: 15_000_000, pixels: 65_000_000 };
