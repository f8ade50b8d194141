import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { procedures } from '@app/_server/shop';
import { Moment } from '@app/_ui/moment';
import { Notice } from '@app/_ui/notice';
import { actsAs } from '@modules/kernel';
import { Card } from './card';
import { DismissAlert } from './dismiss-alert';
import { PageLink } from './page-link';
import { currentStaff } from './staff-page';

const SHOWN = 5;

/** What needs a manager's attention. Nothing is drawn when there is none, or for a lower role. */
export async function Alerts(): Promise<ReactNode> {
  const staff = await currentStaff();
  if (!staff || !actsAs(staff, 'manager')) return null;
  // `notifications` may run in another process, and orders must be open to staff while that is down.
  const page = await (await procedures()).notifications.listAlerts({ limit: 100 }).catch(() => undefined);
  if (!page) return <Notice tone="warning">Alerts cannot be shown just now. Reload in a moment.</Notice>;
  const { items, nextCursor } = page;
  if (items.length === 0) return null;

  const list = (alerts: typeof items) => (
    <ul className="divide-line divide-y text-sm">
      {alerts.map(({ id, orderId, message, createdAt }) => (
        <li key={id} className="flex flex-wrap items-start gap-3 p-4 sm:px-5">
          <TriangleAlert aria-hidden className="text-amber mt-0.5 size-4 shrink-0" />
          <div className="min-w-0 flex-1 basis-56">
            <p>{message}</p>
            <p className="text-muted mt-1">
              <PageLink
                href={`/admin/orders/${orderId}`}
                className="text-pine font-medium underline underline-offset-4"
              >
                Open the order
              </PageLink>{' '}
              · <Moment at={createdAt} />
            </p>
          </div>
          <DismissAlert id={id} />
        </li>
      ))}
    </ul>
  );
  return (
    <Card flush title="Needs your attention">
      {list(items.slice(0, SHOWN))}
      {items.length > SHOWN && (
        <details className="border-line border-t">
          <summary className="p-4 text-sm font-medium sm:px-5">
            {nextCursor && 'Over '}
            {items.length - SHOWN} more
          </summary>
          {list(items.slice(SHOWN))}
        </details>
      )}
    </Card>
  );
}
