import { checkDatabase, findDatabase } from '../doctor/database';
import { type Finding, skipped } from '../doctor/finding';
import { checkMail } from '../doctor/mail';
import { checkPayments } from '../doctor/payments';
import { checkSettings } from '../doctor/settings';
import { print } from '../print';
import { unlessStopped } from '../with-shop';

type Report = Record<'settings' | 'database' | 'mail' | 'payments', Finding[]>;

export async function doctor({ json }: { json: boolean }, signal: AbortSignal): Promise<void> {
  const report = await examine(signal);
  const findings = Object.entries(report).flatMap(([area, found]) => found.map((one) => ({ area, ...one })));
  const ok = findings.every(({ status }) => status !== 'problem');
  await print(json ? JSON.stringify({ ok, findings }) : describe(report));
  if (!ok) process.exitCode = 1;
}

async function examine(signal: AbortSignal): Promise<Report> {
  const { config, unusable, findings: settings } = checkSettings(process.env);
  // A bad setting has fallen back to its default, and checking that would be checking some other shop.
  const waitFor = (pattern: RegExp) => {
    const names = unusable.filter((name) => pattern.test(name));
    return names.length > 0 ? [skipped(`Not checked until ${names.join(' and ')} can be read.`)] : undefined;
  };

  const unread = waitFor(/^DATABASE_URL$/);
  const found = unread ? { findings: unread } : await findDatabase(config);
  try {
    return await unlessStopped(signal, async () => {
      const checked = found.url ? await checkDatabase(found.url, config) : undefined;
      const [mail, payments] = await Promise.all([
        waitFor(/^SMTP_URL$/) ?? checkMail(config),
        waitFor(/^STRIPE_/) ?? checkPayments(config, checked?.isCurrent ? found.url : undefined),
      ]);
      return { settings, database: [...found.findings, ...(checked?.findings ?? [])], mail, payments };
    });
  } finally {
    await found.release?.();
  }
}

function describe(report: Report): string {
  const sections = Object.entries(report).map(([area, findings]) => {
    const lines = findings.flatMap(({ status, message, mend }) => [
      `  ${status.padEnd(8)} ${message}`,
      ...(mend ? [`${' '.repeat(10)} → ${mend}`] : []),
    ]);
    return [area.replace(/^./, (first) => first.toUpperCase()), ...lines].join('\n');
  });
  const all = Object.values(report).flat();
  const count = (wanted: Finding['status']) => all.filter(({ status }) => status === wanted).length;
  return [...sections, `Problems: ${count('problem')}. Warnings: ${count('warning')}.`].join('\n\n');
}
