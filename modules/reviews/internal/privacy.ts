import { PersonalData, type DataSubject } from '@modules/identity';
import type { ExternalContext, Supplier } from '@modules/kernel/server';
import { Supply } from './decorators';

export class Privacy {
  @Supply(PersonalData)
  personalData({ db }: ExternalContext<'reviews'>): ReturnType<Supplier<'reviews', typeof PersonalData>> {
    // By order, which takes in what the customer wrote as a guest.
    const writtenBy = ({ orderIds }: DataSubject) => ({ orderId: { in: orderIds } });
    return {
      name: 'reviews',
      export: (subject) =>
        db.reviewsReview.findMany({
          where: writtenBy(subject),
          omit: { emailHash: true },
          orderBy: { id: 'asc' },
        }),
      async erase(subject) {
        await db.reviewsReview.deleteMany({ where: writtenBy(subject) });
      },
    };
  }
}
