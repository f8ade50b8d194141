import type { ReactNode } from 'react';

/** A delivery's task is `subscriber:event`, and any other job's is its command. */
export function Task({ task }: { task: string }): ReactNode {
  const [first, event] = task.split(':');
  return (
    <span className="font-medium">
      {event ?? first}
      {event && <span className="text-muted font-normal"> for {first}</span>}
    </span>
  );
}

export function ageOf(since: string): string {
  const seconds = Math.max(0, Math.round((Date.now() - Date.parse(since)) / 1000));
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

interface Props<Job> {
  jobs: Job[];
  when: (job: Job) => ReactNode;
  action?: (job: Job) => ReactNode;
}

export function FailedJobs<Job extends { id: string; task: string; error: string }>({
  jobs,
  when,
  action,
}: Props<Job>): ReactNode {
  return (
    <ul className="divide-line divide-y text-sm">
      {jobs.map((job) => (
        <li key={job.id} className="flex flex-wrap items-start justify-between gap-x-3 p-4 sm:px-5">
          <div className="min-w-0 flex-1">
            <h3>
              <Task task={job.task} />
            </h3>
            <p className="text-muted">
              Job {job.id} · {when(job)}
            </p>
          </div>
          {action?.(job)}
          <pre className="bg-paper mt-3 w-full rounded-lg p-3 text-xs whitespace-pre-wrap">{job.error}</pre>
        </li>
      ))}
    </ul>
  );
}
