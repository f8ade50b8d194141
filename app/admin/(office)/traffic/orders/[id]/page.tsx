import type { Metadata } from 'next';
import { Refresh } from '@app/_ui/refresh';
import { PageHeader } from '@app/admin/_ui/page-header';
import { staffPage } from '@app/admin/_ui/staff-page';
import { KEPT_DAYS } from '@modules/traffic';
import { ChainCard } from './chain-card';

export const metadata: Metadata = { title: 'An order’s messages' };

export default staffPage('/admin/traffic/orders/[id]', async ({ api, params }) => {
  const { number, chains } = await api.traffic.timeline({ orderId: params.id });
  return (
    <>
      <PageHeader
        title={`Messages of order ${number}`}
        back={{ href: `/admin/orders/${params.id}`, label: `Order ${number}` }}
        description={`Each request, with all that followed from it. Events are kept for good, and the rest for ${KEPT_DAYS.timelines} days.`}
      />
      {chains.map((chain) => (
        <ChainCard key={chain.correlationId} {...chain} />
      ))}
      <Refresh seconds={10} />
    </>
  );
});
