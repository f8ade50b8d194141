import { freePort } from '../cli/launcher/port.mjs';
import { Caller } from './caller';
import { openDatabase, type Database } from './database';
import { Fleet } from './fleet';
import { EVENTS } from './judge';
import { openMailServer, type MailServer } from './neighbours/mail-server';
import { openProvider } from './neighbours/provider';
import { openReceiver, type Receiver } from './neighbours/receiver';
import { copyProgram, type Safeguard } from './sabotage';
import { Shelves } from './shelves';
import type { Market } from './visit';

/** A shop that is open for trade, and all that surrounds it, on loopback. */
export interface Stage extends Market {
  readonly database: Database;
  readonly fleet: Fleet;
  readonly mail: MailServer;
  readonly receiver: Receiver;
  readonly endpointId: string;
  readonly caller: Caller;
  /** Aborts when the run cannot go on. */
  readonly signal: AbortSignal;
}

/** Sets the stage for the length of the work, and clears it whatever happens. */
export async function onStage<T>(
  { orders, processes, without }: { orders: number; processes: number; without?: Safeguard },
  stop: AbortSignal,
  work: (stage: Stage) => Promise<T>,
): Promise<T> {
  const over = new AbortController();
  const closers: (() => unknown)[] = [];
  const keep = <Part extends { close(): unknown }>(part: Part) => {
    closers.unshift(() => part.close());
    return part;
  };
  try {
    const program = keep(copyProgram(without));
    const database = keep(await openDatabase());
    const [provider, mail, receiver] = [
      keep(await openProvider()),
      keep(await openMailServer()),
      keep(await openReceiver()),
    ];
    const ports = await Promise.all(Array.from({ length: processes }, () => freePort()));
    const fleet = keep(
      new Fleet(program.file, ports, {
        ...provider.env,
        ...{ NODE_ENV: 'production', DEMO: '0', RATE_LIMIT: 'off', ALLOW_PRIVATE_ADDRESSES: 'on' },
        ...{
          DATABASE_URL: database.url,
          SMTP_URL: mail.url,
          BASE_URL: `http://127.0.0.1:${String(ports[0])}`,
        },
      }),
    );
    for (const cause of [stop, fleet.collapse.signal])
      cause.addEventListener('abort', () => over.abort(cause.reason));
    stop.throwIfAborted();
    const caller = keep(new Caller(fleet.open, over.signal));
    const [guest, staff] = [caller.client(), caller.client(await fleet.createKey())];
    await fleet.startAll();

    provider.notify((request) => caller.post(request));
    await staff.payments.updateSetup.mutate({ testEnabled: true, holdMinutes: 24 * 60 });
    const shelves = await Shelves.fill(staff, orders);
    const endpoint = await staff.webhooks.createEndpoint.mutate({ url: receiver.url, events: [...EVENTS] });
    const parts = { database, fleet, provider, mail, receiver, caller, guest, staff, shelves };
    return await work({ ...parts, endpointId: endpoint.id, signal: over.signal });
  } catch (error) {
    throw over.signal.aborted ? over.signal.reason : error;
  } finally {
    over.abort(new Error('The run is over.'));
    for (const close of closers) await close();
  }
}
