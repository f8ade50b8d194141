import { anyone, manager, router } from '@modules/kernel/server';
import { GetProductReviews, ListPurchases, ListReviews, PublishReview, RejectReview, WriteReview } from '.';

export const reviewsRouter = router({
  ofProduct: anyone
    .input(GetProductReviews.input)
    .query(({ input, ctx }) => ctx.ask(GetProductReviews, input)),
  purchases: anyone.input(ListPurchases.input).query(({ input, ctx }) => ctx.ask(ListPurchases, input)),
  write: anyone.input(WriteReview.input).mutation(({ input, ctx }) => ctx.send(WriteReview, input)),
  list: manager.input(ListReviews.input.prefault({})).query(({ input, ctx }) => ctx.ask(ListReviews, input)),
  publish: manager.input(PublishReview.input).mutation(({ input, ctx }) => ctx.send(PublishReview, input)),
  reject: manager.input(RejectReview.input).mutation(({ input, ctx }) => ctx.send(RejectReview, input)),
});
