import { Lock } from 'lucide-react';
import { notFound, redirect } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { procedures, runningShop, type Procedures } from '@app/_server/shop';
import { actsAs, InvalidInput, NotFound, type Actor, type Role } from '@modules/kernel';
import { addressOf, queryOf, type Query, type RouteProps } from './address';
import { DeadEnd } from './empty-state';
import { sectionOf } from './sections';

export type Staff = Extract<Actor, { kind: 'staff' }>;

export const currentStaff = cache(async (): Promise<Staff | undefined> => {
  const actor = await (await procedures()).identity.me();
  return actor.kind === 'staff' ? actor : undefined;
});

type ParamsOf<Route> = Route extends `${string}[${infer Name}]${infer Rest}` ? Name | ParamsOf<Rest> : never;

interface Visit<Route> {
  api: Procedures;
  staff: Staff;
  params: Record<ParamsOf<Route>, string>;
  query: Query;
}

/**
 * Makes a page for staff. A guest is sent to sign in and comes back, and an address that a procedure
 * refuses is a 404. The role is the menu entry's, unless one is given. The guard is on each page because
 * a layout is not run again on navigation, and is not told the address.
 */
export function staffPage<Route extends `/admin${string}`>(
  route: Route,
  render: (visit: Visit<Route>) => Promise<ReactNode>,
  role: Role = sectionOf(route)?.role ?? 'owner',
): (props: RouteProps) => Promise<ReactNode> {
  return async function StaffPage(props) {
    const { module } = sectionOf(route) ?? {};
    if (module && !runningShop().has(module)) notFound();
    const params = await props.params;
    const query = queryOf(await props.searchParams);
    const staff = await currentStaff();
    if (!staff) {
      const path = route.replace(/\[(\w+)\]/g, (_, name: string) => params[name] ?? '');
      redirect(addressOf('/admin/sign-in', { next: addressOf(path, query) }));
    }
    if (!actsAs(staff, role)) {
      return (
        <DeadEnd icon={Lock} title="Your role does not open this page">
          It needs the role of {role}
          {role !== 'owner' && ' or above'}, and yours is {staff.role}. Ask the shop’s owner if you need it.
        </DeadEnd>
      );
    }
    return render({ api: await procedures(), staff, params, query }).catch((error: unknown) => {
      if (NotFound.in(error) ?? InvalidInput.in(error)) notFound();
      throw error;
    });
  };
}
