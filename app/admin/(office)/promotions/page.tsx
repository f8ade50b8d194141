import { Tag } from 'lucide-react';
import type { Metadata } from 'next';
import { shopSettings } from '@app/_server/shop';
import { ButtonLink } from '@app/_ui/button';
import { Moment } from '@app/_ui/moment';
import { Card } from '@app/admin/_ui/card';
import { EmptyState } from '@app/admin/_ui/empty-state';
import { PageHeader } from '@app/admin/_ui/page-header';
import { PAGE_SIZE, Paging } from '@app/admin/_ui/paging';
import { staffPage } from '@app/admin/_ui/staff-page';
import { Table, type Column } from '@app/admin/_ui/table';
import { formatPercent } from '@app/admin/_ui/typed-number';
import { formatMoney } from '@modules/kernel';
import type { Promotion } from '@modules/pricing';
import type { Settings } from '@modules/settings';
import { StateBadge, usesOf } from './standing';
import { stateOf } from './state';

export const metadata: Metadata = { title: 'Promotions' };

const PATH = '/admin/promotions';

const columnsIn = (shop: Settings): Column<Promotion>[] => [
  { heading: 'Promotion', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
  {
    heading: 'Code',
    cell: ({ code }) =>
      code ? <code className="wrap-anywhere">{code}</code> : <span className="text-muted">Automatic</span>,
  },
  { heading: 'Gives', cell: (promotion) => offerOf(promotion, shop) },
  {
    heading: 'When',
    cell: (promotion) => <span className="text-muted">{whenOf(promotion)}</span>,
    phone: 'hidden',
  },
  { heading: 'State', cell: (promotion) => <StateBadge promotion={promotion} />, phone: 'right' },
  {
    heading: 'Uses',
    cell: (promotion) => <span className="whitespace-nowrap">{usesOf(promotion)}</span>,
    numeric: true,
    phone: 'right',
  },
];

function offerOf(promotion: Promotion, { currency, locale }: Settings): string {
  const { percentOff, amountOff, minimumSpend, productIds, collectionIds } = promotion;
  const money = (amount: number) => formatMoney(amount, currency, locale);
  const size = percentOff ? formatPercent(percentOff, locale) : amountOff && money(amountOff);
  return [
    size ? `${size} off` : 'Free shipping',
    productIds.length + collectionIds.length > 0 && 'chosen goods',
    minimumSpend > 0 && `from ${money(minimumSpend)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function whenOf(promotion: Promotion) {
  const [word, at] =
    stateOf(promotion) === 'scheduled' ? ['From', promotion.startsAt] : ['Until', promotion.endsAt];
  return at ? (
    <>
      {word} <Moment at={at} />
    </>
  ) : (
    'No end'
  );
}

export default staffPage(PATH, async ({ api, query }) => {
  const { items, nextCursor } = await api.pricing.listPromotions({ cursor: query.cursor, limit: PAGE_SIZE });
  return (
    <>
      <PageHeader
        title="Promotions"
        description="A basket gets the one discount that is worth most, and free shipping besides."
      >
        <ButtonLink href={`${PATH}/new`}>New promotion</ButtonLink>
      </PageHeader>
      <Card flush>
        <Table
          label="Promotions"
          columns={columnsIn(await shopSettings())}
          rows={items}
          href={({ id }) => `${PATH}/${id}`}
          empty={
            <EmptyState icon={Tag} title="No promotions yet">
              Take off a percentage, an amount or the price of shipping, with a code or for everyone.
            </EmptyState>
          }
        />
      </Card>
      <Paging path={PATH} query={query} nextCursor={nextCursor} />
    </>
  );
});
