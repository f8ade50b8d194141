import { CheckPlace } from '@modules/addresses';
import type { Candidate } from '@modules/checkout';
import { Country, Email, invalidField, InvalidInput, toPage, type Input } from '@modules/kernel';
import { newId, type Context, type Handler } from '@modules/kernel/server';
import type { AddBlock, Block, ListBlocks, RemoveBlock } from '..';
import { compact, domainOf, keyOf, mailboxOf, postalCodeOf } from './spelling';

export const addBlock: Handler<typeof AddBlock> = async (input, ctx) => {
  const { kind } = input;
  const value = await spellingOf(input, ctx);
  const key = keyOf(kind, value);
  return toBlock(
    await ctx.db.fraudBlock.upsert({
      where: { key },
      create: { id: newId(), kind, key, value },
      update: { value },
    }),
  );
};

export const removeBlock: Handler<typeof RemoveBlock> = async ({ blockId }, { db }) => {
  await db.fraudBlock.deleteMany({ where: { id: blockId } });
};

export const listBlocks: Handler<typeof ListBlocks> = async ({ cursor, limit }, { db }) => {
  const rows = await db.fraudBlock.findMany({
    where: { id: { lt: cursor ?? undefined } },
    orderBy: { id: 'desc' },
    take: limit + 1,
  });
  return toPage(rows.map(toBlock), limit, ({ id }) => id);
};

/** The key of every entry that would match the order. A domain matches its subdomains too. */
export function blockKeysOf({ email, shippingAddress: { country, postalCode } }: Candidate): string[] {
  const labels = domainOf(email).split('.');
  return [
    keyOf('email', mailboxOf(email)),
    ...labels.slice(0, -1).map((_, from) => keyOf('domain', labels.slice(from).join('.'))),
    keyOf('country', country),
    ...(postalCode ? [keyOf('postal_code', postalCodeOf(country, postalCode))] : []),
  ];
}

/** Refuses what no order could match, which would only seem to protect the shop. */
async function spellingOf(
  { kind, value, country }: Input<typeof AddBlock>,
  ctx: Context<'fraud'>,
): Promise<string> {
  const text = compact(value);
  switch (kind) {
    case 'email':
      if (Email.safeParse(text).success) return mailboxOf(text);
      throw invalidField('value', 'Enter an e-mail address like name@example.com.');
    case 'domain': {
      const domain = text.replace(/^(\*?@|\*\.)/, '');
      if (Email.safeParse(`name@${domain}`).success) return domainOf(domain);
      throw invalidField('value', 'Enter a domain like example.com.');
    }
    case 'country':
      if (Country.safeParse(text).success) return text.toUpperCase();
      throw invalidField('value', 'Choose a country, by its two-letter ISO code such as US or GB.');
    case 'postal_code': {
      if (!country) throw invalidField('country', 'Choose the country that the postal code is in.');
      // Checkout's own spelling of it, which may add or drop a country prefix.
      const { postalCode } = await ctx
        .ask(CheckPlace, { place: { country, postalCode: value }, complete: false })
        .catch((error: unknown) => {
          const [problem] = Object.values(InvalidInput.in(error)?.details.fields ?? {});
          throw problem ? invalidField('value', problem) : error;
        });
      if (postalCode) return postalCodeOf(country, postalCode);
      throw invalidField('value', 'Enter the postal code.');
    }
  }
}

function toBlock(row: Omit<Block, 'addedAt'> & { addedAt: Date }): Block {
  return { ...row, addedAt: row.addedAt.toISOString() };
}
