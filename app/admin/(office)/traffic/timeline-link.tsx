import type { ReactNode } from 'react';
import { ButtonLink } from '@app/_ui/button';
import { Card } from '@app/admin/_ui/card';
import type { Staff } from '@app/admin/_ui/staff-page';
import { actsAs } from '@modules/kernel';
import type { Order } from '@modules/orders';

export function TimelineLink({ order, staff }: { order: Order; staff: Staff }): ReactNode {
  if (!actsAs(staff, 'manager')) return null;
  return (
    <Card title="Behind the scenes">
      <p className="text-muted mb-3 text-sm">
        Every command and event of this order, and how long each took.
      </p>
      <ButtonLink tone="secondary" size="small" href={`/admin/traffic/orders/${order.id}`}>
        See its messages
      </ButtonLink>
    </Card>
  );
}
