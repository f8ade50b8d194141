import { Ban } from 'lucide-react';
import type { Metadata } from 'next';
import { Moment } from '@app/_ui/moment';
import { Card } from '@app/admin/_ui/card';
import { countryChoices } from '@app/admin/_ui/countries';
import { EmptyState } from '@app/admin/_ui/empty-state';
import { PageHeader } from '@app/admin/_ui/page-header';
import { PAGE_SIZE, Paging } from '@app/admin/_ui/paging';
import { staffPage } from '@app/admin/_ui/staff-page';
import { Table, type Column } from '@app/admin/_ui/table';
import type { Block } from '@modules/fraud';
import { AddBlock, RemoveBlock } from './block-forms';
import { inWords, KINDS } from './block-names';
import { HeldOrders } from './held-orders';
import { AmountRule, OrderRateRule } from './rules';

export const metadata: Metadata = { title: 'Fraud rules' };

const PATH = '/admin/fraud';

const COLUMNS: Column<Block>[] = [
  { heading: 'Entry', cell: (block) => <span className="font-medium wrap-anywhere">{inWords(block)}</span> },
  { heading: 'Kind', cell: ({ kind }) => <span className="text-muted">{KINDS[kind]}</span> },
  { heading: 'Added', cell: ({ addedAt }) => <Moment at={addedAt} />, phone: 'hidden' },
  {
    heading: 'Action',
    cell: (block) => <RemoveBlock blockId={block.id} name={inWords(block)} />,
    numeric: true,
    phone: 'right',
  },
];

export default staffPage(PATH, async ({ api, query }) => {
  const [{ amount, rate }, { items, nextCursor }] = await Promise.all([
    api.fraud.getRules(),
    api.fraud.listBlocks({ cursor: query.cursor, limit: PAGE_SIZE }),
  ]);
  return (
    <>
      <PageHeader
        title="Fraud rules"
        description="An order that breaks a rule is held before it is charged, until you release or reject it."
      />
      <HeldOrders api={api} />
      <div className="grid gap-5 md:grid-cols-2">
        <AmountRule rule={amount} />
        <OrderRateRule rule={rate} />
      </div>
      <Card title="Block list" aside={<AddBlock countries={countryChoices()} />} flush>
        <Table
          label="Block list"
          columns={COLUMNS}
          rows={items}
          empty={
            <EmptyState icon={Ban} title="Nothing is on the list">
              Add an e-mail address, a domain, a country or a postal code, and its orders are held.
            </EmptyState>
          }
        />
      </Card>
      <Paging path={PATH} query={query} nextCursor={nextCursor} />
    </>
  );
});
