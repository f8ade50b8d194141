import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { ButtonLink } from '@app/_ui/button';
import { Card } from '@app/admin/_ui/card';
import { PageHeader } from '@app/admin/_ui/page-header';
import { staffPage } from '@app/admin/_ui/staff-page';
import { POLICY_TITLES, PolicySlug } from '@modules/settings';
import { PolicyForm } from './policy-form';

export const metadata: Metadata = { title: 'Policy' };

const PROMPTS: Record<PolicySlug, string> = {
  terms: 'Say who sells, when an order binds, how it is paid, and which law applies.',
  privacy: 'Say what you keep about shoppers, why, for how long, and who else sees it.',
  returns: 'Say how long shoppers have, in what state goods must be, and who pays the postage.',
  shipping: 'Say where you ship, how soon, and who pays any duties.',
};

export default staffPage('/admin/settings/policies/[slug]', async ({ api, params }) => {
  const slug = PolicySlug.safeParse(params.slug).data ?? notFound();
  const isPublished = (await api.settings.policies()).some((policy) => policy.slug === slug);
  const text = isPublished ? (await api.settings.policy({ slug })).text : '';
  return (
    <>
      <PageHeader
        title={POLICY_TITLES[slug]}
        back={{ href: '/admin/settings', label: 'Shop' }}
        description={PROMPTS[slug]}
      >
        {isPublished && (
          <ButtonLink href={`/policies/${slug}`} tone="secondary">
            View in the shop
          </ButtonLink>
        )}
      </PageHeader>
      <Card>
        <PolicyForm slug={slug} text={text} />
      </Card>
    </>
  );
});
