import { CircleCheck } from 'lucide-react';
import type { Metadata } from 'next';
import { Moment } from '@app/_ui/moment';
import { Refresh } from '@app/_ui/refresh';
import { Card } from '@app/admin/_ui/card';
import { EmptyState } from '@app/admin/_ui/empty-state';
import { PageHeader } from '@app/admin/_ui/page-header';
import { staffPage } from '@app/admin/_ui/staff-page';
import { Table } from '@app/admin/_ui/table';
import { Audit } from './audit';
import { ageOf, FailedJobs, Task } from './jobs';
import { RetryJob } from './retry-job';

export const metadata: Metadata = { title: 'System' };

export default staffPage('/admin/system', async ({ api }) => {
  const [{ backlog, parked }, waiting, retrying, jobs] = await Promise.all([
    api.system.status(),
    api.system.listWaiting(),
    api.system.listRetrying(),
    api.system.listParked(),
  ]);
  return (
    <>
      <PageHeader title="System" description="The shop’s background work, and the state of its books." />
      <div className="grid grid-cols-2 gap-3 sm:gap-5">
        <Count title="Backlog" value={backlog} meaning="Jobs that are due or running" />
        <Count title="Parked" value={parked} meaning="Jobs that failed every try" />
      </div>
      <Card
        flush
        title="Parked jobs"
        aside={parked > jobs.length && <span className="text-muted text-sm">The latest {jobs.length}</span>}
      >
        {jobs.length === 0 ? (
          <EmptyState icon={CircleCheck} title="Nothing is parked">
            A job that keeps failing waits here until you retry it.
          </EmptyState>
        ) : (
          <FailedJobs
            jobs={jobs}
            when={({ parkedAt }) => <Moment at={parkedAt} />}
            action={({ id }) => <RetryJob id={id} />}
          />
        )}
      </Card>
      {retrying.length > 0 && (
        <Card flush title="Being retried">
          <FailedJobs
            jobs={retrying}
            when={({ attempts, maxAttempts, nextAt }) => (
              <>
                tried {attempts} of {maxAttempts} times · next at <Moment at={nextAt} />
              </>
            )}
          />
        </Card>
      )}
      {waiting.length > 0 && (
        <Card flush title="Not yet done">
          <Table
            label="Not yet done"
            rows={waiting.map((row) => ({ ...row, id: row.task }))}
            empty={null}
            columns={[
              { heading: 'Command or event', cell: ({ task }) => <Task task={task} /> },
              { heading: 'Waiting', numeric: true, phone: 'right', cell: ({ count }) => count },
              { heading: 'Oldest', numeric: true, cell: ({ since }) => `${ageOf(since)} old` },
            ]}
          />
        </Card>
      )}
      <Audit />
      <Refresh seconds={5} />
    </>
  );
});

function Count({ title, value, meaning }: { title: string; value: number; meaning: string }) {
  return (
    <Card>
      <dl>
        <dt className="text-sm font-medium">{title}</dt>
        <dd className="my-1 text-3xl font-semibold tabular-nums">{value}</dd>
        <dd className="text-muted text-sm">{meaning}</dd>
      </dl>
    </Card>
  );
}
