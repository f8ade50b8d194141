import type { DataSubject, PersonalData } from '@modules/identity';
import type { Supplier } from '@modules/kernel/server';
import { keyOf, mailboxOf } from './spelling';

export const personalData: Supplier<'fraud', typeof PersonalData> = ({ db }) => ({
  name: 'screening',
  async export(subject) {
    const block = await db.fraudBlock.findFirst({ where: mailbox(subject) });
    const tallies = await db.fraudTally.findMany({ where: talliesOf(subject) });
    // Not the tallies' times: an address's may be those of other people's orders.
    const countedOrderIds = subject.orderIds.filter((id) =>
      tallies.some(({ lastOrderId }) => lastOrderId === id),
    );
    return { blockedSince: block?.addedAt ?? null, countedOrderIds };
  },
  /** A block keeps its hash, or erasing an account would be a way off the list. */
  async erase(subject) {
    await db.fraudTally.deleteMany({ where: talliesOf(subject) });
    await db.fraudBlock.updateMany({ where: mailbox(subject), data: { value: null } });
  },
});

function mailbox({ email }: DataSubject) {
  return { key: { in: email ? [keyOf('email', mailboxOf(email))] : [] } };
}

function talliesOf(subject: DataSubject) {
  const { customerId, orderIds } = subject;
  return {
    OR: [mailbox(subject), { key: keyOf('customer', customerId) }, { lastOrderId: { in: orderIds } }],
  };
}
