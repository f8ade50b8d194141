import type { Metadata } from 'next';
import { Slot } from '@app/_slots/office';
import { Alerts } from '@app/admin/_ui/alerts';
import { PageHeader } from '@app/admin/_ui/page-header';
import { staffPage } from '@app/admin/_ui/staff-page';
import { Checklist } from './checklist';
import { stepsOf } from './steps';
import { Today } from './today';

export const metadata: Metadata = { title: 'Home' };

export default staffPage('/admin/home', async ({ api, staff, query }) => (
  <>
    <PageHeader title="Home" description="What needs doing today." />
    <Today api={api} />
    <Alerts />
    <Checklist steps={await stepsOf(api)} staff={staff} />
    <Slot name="home" props={{ api, staff, query }} />
  </>
));
