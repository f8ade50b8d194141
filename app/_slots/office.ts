// The back office's slots. Its menu is in app/admin/_ui/sections.ts.
import type { Procedures } from '@app/_server/shop';
import { Sales } from '@app/admin/(office)/analytics/sales';
import { WaitingReviews } from '@app/admin/(office)/reviews/waiting';
import { TimelineLink } from '@app/admin/(office)/traffic/timeline-link';
import type { Query } from '@app/admin/_ui/address';
import type { Staff } from '@app/admin/_ui/staff-page';
import type { Order } from '@modules/orders';
import { slotFor } from './slots';

interface Slots {
  home: { api: Procedures; staff: Staff; query: Query };
  'order.side': { api: Procedures; staff: Staff; order: Order };
}

export const Slot = slotFor<Slots>({
  home: [
    { module: 'reviews', Panel: WaitingReviews },
    { module: 'analytics', Panel: Sales },
  ],

  'order.side': [{ module: 'traffic', Panel: TimelineLink }],
});
