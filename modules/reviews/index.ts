import { z } from 'zod';
import {
  command,
  Id,
  Instant,
  InvalidState,
  line,
  NotFound,
  pageOf,
  PageRequest,
  paragraphs,
  query,
  refusal,
} from '@modules/kernel';
import { ViewOrder } from '@modules/orders';

export const STARS = [1, 2, 3, 4, 5] as const;

export const ReviewStatus = z.enum(['pending', 'published', 'rejected']);
export type ReviewStatus = z.output<typeof ReviewStatus>;

/** As anyone may read it. */
export const Review = z.object({
  id: Id,
  rating: z.int(),
  /** What the buyer chose to be called. It and the text may be empty. */
  name: z.string(),
  text: z.string(),
  /** Its order was paid with test money. */
  isTest: z.boolean(),
  writtenAt: Instant,
});
export type Review = z.output<typeof Review>;

export const Rating = z.object({
  count: z.int(),
  /** To one decimal. */
  average: z.number(),
  /** How many gave each number of stars, from one to five. */
  counts: z.array(z.int()),
});
export type Rating = z.output<typeof Rating>;

/** A product on an order, with its buyer's review from this order or another. */
export const Purchase = z.object({
  productId: Id,
  title: z.string(),
  pictureUrl: z.string().nullable(),
  review: Review.pick({ rating: true }).extend({ status: ReviewStatus }).nullable(),
});
export type Purchase = z.output<typeof Purchase>;

/** As staff see it. */
export const Submission = Review.extend({
  status: ReviewStatus,
  productTitle: z.string(),
  orderId: Id,
  orderNumber: z.int(),
  orderCancelled: z.boolean(),
});
export type Submission = z.output<typeof Submission>;

export const AlreadyReviewed = refusal('ALREADY_REVIEWED');

const withoutEmail = (field: z.ZodString) =>
  field
    .refine(
      (text) => !/[\p{L}\p{N}]@[\p{L}\p{N}-]+\.\p{L}/u.test(text.normalize('NFKC')),
      'Leave out e-mail addresses, because anyone can read a review.',
    )
    .default('');

/** What an order lets its buyer review. There is nothing unless it is paid and not cancelled. */
export const ListPurchases = query('reviews.ListPurchases', {
  input: ViewOrder.input,
  output: z.array(Purchase),
  refusals: [NotFound],
});

/** For the order's token or its customer. Sending the same review again changes nothing. */
export const WriteReview = command('reviews.WriteReview', {
  input: ViewOrder.input.extend({
    productId: Id,
    rating: z.literal(STARS, { error: 'Choose from 1 to 5 stars.' }),
    name: withoutEmail(line(60)),
    text: withoutEmail(paragraphs(2000)),
  }),
  output: z.object({ reviewId: Id, status: ReviewStatus }),
  refusals: [NotFound, InvalidState, AlreadyReviewed],
});

/** Those that are published, newest first. The rating is of them all, and null without any. */
export const GetProductReviews = query('reviews.GetProductReviews', {
  input: PageRequest.extend({ productId: Id }),
  output: pageOf(Review).extend({ rating: Rating.nullable() }),
});

/** Those that wait come oldest first, and the others newest first. */
export const ListReviews = query('reviews.ListReviews', {
  input: PageRequest.extend({ status: ReviewStatus.default('pending') }),
  output: pageOf(Submission),
});

const OfReview = z.object({ reviewId: Id });

/** Refused if its order has been cancelled since. */
export const PublishReview = command('reviews.PublishReview', {
  input: OfReview,
  refusals: [NotFound, InvalidState],
});

/** Keeps it off the shop, or takes it down. It can still be published later. */
export const RejectReview = command('reviews.RejectReview', { input: OfReview, refusals: [NotFound] });
