import { z } from 'zod';
import {
  command,
  event,
  external,
  Id,
  InvalidInput,
  line,
  MAX_LINES,
  Money,
  NotFound,
  Nothing,
  pageOf,
  PageRequest,
  query,
} from '@modules/kernel';
import { EditConflict, PictureRefused, SlugTaken } from './refusals';
import {
  Article,
  AT_LEAST_ONE,
  Collection,
  Picture,
  Product,
  ProductStatus,
  ProductTerms,
  TOO_MANY_PICTURES,
  Variant,
  VariantTerms,
} from './shapes';

export * from './refusals';
export { htmlOf } from './descriptions';
export { Article, Collection, Product, ProductStatus, TaxClass, UPLOAD_LIMITS, Variant } from './shapes';

const OfProduct = z.object({ productId: Id });
const OfCollection = z.object({ collectionId: Id });
const CollectionTitle = line(255, 'Enter a title.');
const SearchText = z.string().max(200, 'Search for at most 200 characters.').optional();

/** Without a slug, it gets a free one made from its title. */
export const CreateProduct = command('catalog.CreateProduct', {
  input: ProductTerms,
  output: Product,
  refusals: [SlugTaken, InvalidInput],
  timeoutMs: 15_000,
});

/**
 * Replaces the whole product, if it is still at this version. A variant with an id keeps it, one without
 * is new, and one that is left out is removed. Without a slug, tags or a barcode, it keeps what it has,
 * and its description keeps its formatting unless the words change.
 */
export const SaveProduct = command('catalog.SaveProduct', {
  input: ProductTerms.extend({
    productId: Id,
    version: z.int(),
    variants: z
      .array(VariantTerms.extend({ id: Id.optional() }))
      .min(1, AT_LEAST_ONE)
      .max(MAX_LINES),
  }),
  output: Product,
  refusals: [NotFound, EditConflict, SlugTaken, InvalidInput],
  timeoutMs: 15_000,
});

/** Locks the products that have these slugs, had them, or were imported under these keys. */
export const TakeProducts = command('catalog.TakeProducts', {
  input: z.object({ keys: z.array(z.string()) }),
  output: z.array(z.object({ key: z.string(), product: Product })),
});

/** Makes or replaces many products in a few statements, after `TakeProducts`. It says what differs in each, and writes only those. */
export const PutProducts = command('catalog.PutProducts', {
  input: z.object({
    preview: z.boolean(),
    products: z.array(
      ProductTerms.omit({ slug: true }).extend({
        id: Id,
        key: z.string(),
        /** One that has been copied in stays copied. Without `alt`, a picture keeps what it has. */
        pictures: z
          .array(Picture.extend({ alt: Picture.shape.alt.unwrap().optional() }))
          .max(250, TOO_MANY_PICTURES)
          .default([]),
        /** For a new product. It is tidied, and numbered if it is taken. */
        wantedSlug: z.string().optional(),
        /** It is sanitised, and replaces `description`. */
        descriptionHtml: z.string().max(100_000, 'Use at most 100,000 characters.').optional(),
        /** By title, in place of `collectionIds`. Those that do not exist are made. */
        collections: z.array(CollectionTitle).max(1000).optional(),
        variants: z
          .array(VariantTerms.extend({ id: Id }))
          .min(1, AT_LEAST_ONE)
          .max(MAX_LINES),
      }),
    ),
  }),
  output: z.array(z.object({ changes: z.array(z.string()) })),
  refusals: [InvalidInput],
});

/** The addresses of product and variant pictures that are on other hosts, for some hundreds of products at a time. */
export const ListRemotePictures = query('catalog.ListRemotePictures', {
  input: z.object({ cursor: Id.nullish() }),
  output: pageOf(OfProduct.extend({ title: z.string(), url: z.string() })),
});

export const CountRemotePictures = query('catalog.CountRemotePictures', { input: Nothing, output: z.int() });

/** Keeps the file as an upload, and shows that wherever a product or variant has this address. */
export const AdoptPicture = external('catalog.AdoptPicture', {
  input: z.object({ url: z.string(), base64: z.string() }),
  refusals: [PictureRefused],
  timeoutMs: 5 * 60_000,
});

/** One that is already gone is passed over. */
export const DeleteProducts = command('catalog.DeleteProducts', {
  input: z.object({ productIds: z.array(Id).max(1000) }),
  timeoutMs: 15_000,
});

export const UpdateVariant = command('catalog.UpdateVariant', {
  input: z.object({
    variantId: Id,
    price: Money.optional(),
    compareAtPrice: Money.nullish(),
    sku: line(255).nullish(),
  }),
  output: Variant,
  refusals: [NotFound],
});

export const SetProductStatus = command('catalog.SetProductStatus', {
  input: OfProduct.extend({ status: ProductStatus }),
  refusals: [NotFound],
});

/** A product that is on sale. */
export const GetProduct = query('catalog.GetProduct', {
  input: z.object({ slug: z.string().max(1000) }),
  output: Product,
  refusals: [NotFound],
});

/** The present slug of the product on sale that once had this one, or had it in the shop that it came from. */
export const FindMovedProduct = query('catalog.FindMovedProduct', {
  input: GetProduct.input,
  output: z.object({ slug: z.string() }).nullable(),
});

/** The most options that any product has. */
export const CountOptions = query('catalog.CountOptions', { input: Nothing, output: z.int() });

/** A product, whatever its status. */
export const GetProductById = query('catalog.GetProductById', {
  input: OfProduct,
  output: Product,
  refusals: [NotFound],
});

/** Oldest first, drafts and archived included. Each word of the text is in the title or in a SKU. */
export const ListProducts = query('catalog.ListProducts', {
  input: PageRequest.extend({
    text: SearchText,
    status: ProductStatus.optional(),
    collectionId: Id.optional(),
    newestFirst: z.boolean().default(false),
  }),
  output: pageOf(Product),
});

/** The products that have any of these ids or variants, whatever their status. */
export const GetProducts = query('catalog.GetProducts', {
  input: z.object({ productIds: z.array(Id).default([]), variantIds: z.array(Id).default([]) }),
  output: z.array(Product),
});

/** Unknown variants are left out. Removed ones are given as they last were, off sale. */
export const GetArticles = query('catalog.GetArticles', {
  input: z.object({ variantIds: z.array(Id) }),
  output: z.array(Article),
});

/** By title, without archived products. Each word of the text is in the title, the options or the SKU. */
export const ListArticles = query('catalog.ListArticles', {
  input: PageRequest.extend({ text: SearchText, among: z.array(Id).optional() }),
  output: pageOf(Article),
});

export const CreateCollection = command('catalog.CreateCollection', {
  input: z.object({ title: CollectionTitle }),
  output: Collection,
  refusals: [InvalidInput],
});

/** Its slug stays. */
export const RenameCollection = command('catalog.RenameCollection', {
  input: OfCollection.extend({ title: CollectionTitle }),
  refusals: [NotFound, InvalidInput],
});

/** Its products stay. Deleting it again changes nothing. */
export const DeleteCollection = command('catalog.DeleteCollection', {
  input: OfCollection,
  timeoutMs: 30_000,
});

/** By title. */
export const ListCollections = query('catalog.ListCollections', {
  input: Nothing,
  output: z.array(Collection),
});

/** It was made, changed or deleted. */
export const ProductChanged = event('catalog.ProductChanged', OfProduct);
