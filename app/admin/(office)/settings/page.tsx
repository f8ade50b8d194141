import { ChevronRight } from 'lucide-react';
import type { Metadata } from 'next';
import { shopSettings } from '@app/_server/shop';
import { Badge } from '@app/_ui/notice';
import { Card, Columns } from '@app/admin/_ui/card';
import { PageHeader } from '@app/admin/_ui/page-header';
import { PageLink } from '@app/admin/_ui/page-link';
import { staffPage } from '@app/admin/_ui/staff-page';
import { POLICY_TITLES, PolicySlug } from '@modules/settings';
import { currencyChoices, localeChoices, timeZoneChoices } from './choices';
import { DetailsForm } from './details-form';
import { Logo } from './logo';
import { MoneyForm } from './money-form';

export const metadata: Metadata = { title: 'Shop' };

export default staffPage('/admin/settings', async ({ api }) => {
  const [{ locale, timeZone }, policies, orders] = await Promise.all([
    shopSettings(),
    api.settings.policies(),
    api.orders.list({ limit: 1 }),
  ]);
  const side = (
    <>
      <Card title="Logo">
        <Logo />
      </Card>
      <Card flush title="Policies">
        <ul id="policies" className="divide-line divide-y">
          {PolicySlug.options.map((slug) => (
            <li key={slug}>
              <PageLink
                href={`/admin/settings/policies/${slug}`}
                className="hover:bg-paper flex min-h-12 items-center gap-2 px-4 text-sm -outline-offset-2 sm:px-5"
              >
                <span className="grow font-medium">{POLICY_TITLES[slug]}</span>
                {policies.some((policy) => policy.slug === slug) ? (
                  <Badge tone="good">Published</Badge>
                ) : (
                  <Badge>Not written</Badge>
                )}
                <ChevronRight aria-hidden className="text-muted size-4" />
              </PageLink>
            </li>
          ))}
        </ul>
      </Card>
    </>
  );
  return (
    <>
      <PageHeader title="Shop" />
      <Columns side={side}>
        <Card title="Details">
          <DetailsForm />
        </Card>
        <Card title="Money and dates">
          <MoneyForm
            currencies={currencyChoices()}
            locales={localeChoices(locale)}
            timeZones={timeZoneChoices(timeZone)}
            hasOrders={orders.items.length > 0}
          />
        </Card>
      </Columns>
    </>
  );
});
