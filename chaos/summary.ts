import os from 'node:os';
import type { Evidence, Purchase } from './evidence';
import { LOG } from './fleet';
import { countDistinct, repeatedMail, type Verdict } from './judge';
import type { Options, Tally } from './run';

const EXAMPLES = 3;

/** The figures, in the rows of the table in docs/reliability.md, and then the verdict. */
export function summarise(options: Options, evidence: Evidence, tally: Tally, verdict: Verdict): string {
  const { seed, processes, without } = options;
  const { purchases, charges, mail, deliveries, settling } = evidence;
  const list = (...figures: number[]) => figures.map((figure) => figure.toLocaleString('en')).join(' / ');
  const bought = (test: (purchase: Purchase) => boolean) => purchases.filter(test).length;
  const struck = (kind: string) => tally.struck.filter((fault) => fault.kind === kind).length;
  const moods = (neighbour: keyof Tally['suffered']) => list(...Object.values(tally.suffered[neighbour]));
  const repeats = repeatedMail(mail);

  const figures = {
    Machine: `${os.availableParallelism()} cores, ${os.cpus()[0]?.model ?? ''}, Node ${process.version}`,
    'Seed / processes': `${seed} / ${processes}`,
    'Orders acknowledged': list(bought(({ orderIds }) => orderIds.length > 0)),
    'Cancelled / shipped / refunded in part': list(
      bought(({ cancelled }) => cancelled),
      bought(({ shipmentIds }) => shipmentIds.length > 0),
      bought(({ refunded }) => refunded > 0),
    ),
    'Baskets refused as sold out': list(bought(({ soldOut }) => soldOut)),
    'Charges / refunds at the provider': list(
      charges.length,
      charges.flatMap(({ refunds }) => refunds).length,
    ),
    'Kills of the shop / of PostgreSQL': list(struck('kill shop'), struck('kill PostgreSQL')),
    'Connections cut / replies to COMMIT lost': list(tally.cut.connections, tally.cut.commits),
    'Provider slow / silent / repetitive': moods('provider'),
    'Mail server slow / silent / repetitive': moods('mail'),
    'Receiver slow / silent / repetitive': moods('receiver'),
    'Retries after no answer / 503 / 500': list(...Object.values(tally.retried)),
    'Webhooks / repeats': list(countDistinct(deliveries), deliveries.length - countDistinct(deliveries)),
    'Mails / repeats asked for / other repeats': list(countDistinct(mail), repeats.askedFor, repeats.unasked),
    'Wait to settle after the last restart': `${settling.seconds.toFixed(1)} s`,
    'Whole run': `${tally.seconds.toFixed(0)} s`,
    Breaches: list(Object.values(verdict).flat().length),
  };
  const rules = Object.entries(verdict).flatMap(([rule, breaches]) =>
    breaches.length === 0
      ? `ok      ${rule}`
      : [
          `BROKEN  ${rule} (${breaches.length})`,
          ...breaches.slice(0, EXAMPLES).map((breach) => `          ${breach}`),
        ],
  );
  return [
    ...(without ? [`Without ${without}:`] : []),
    ...Object.entries(figures).map(([name, figure]) => name.padEnd(44) + figure),
    '',
    ...rules,
    '',
    `The shop's log is in ${LOG}.`,
  ].join('\n');
}
