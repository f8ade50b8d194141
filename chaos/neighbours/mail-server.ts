import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { SMTPServer } from 'smtp-server';
import type { Mail } from '../evidence';
import { Temper, type Mood } from './temper';

/** Longer than the shop waits for a greeting. */
const SILENCE_MS = 11_000;

export interface MailServer {
  readonly url: string;
  readonly temper: Temper;
  readonly mail: Mail[];
  close(): void;
}

/** When silent it never greets. When repetitive it keeps the message, and asks for it again. */
export async function openMailServer(): Promise<MailServer> {
  const temper = new Temper(SILENCE_MS);
  const mail: Mail[] = [];
  const moods = new WeakMap<object, Mood | undefined>();
  const later = () => Object.assign(new Error('Try again later'), { responseCode: 451 });

  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onConnect(session, greet) {
      void temper.meet().then((mood) => {
        moods.set(session, mood);
        greet(mood === 'silent' ? later() : undefined);
      });
    },
    onData(stream, session, reply) {
      let text = '';
      stream.on('data', (chunk: Buffer) => (text += chunk.toString()));
      stream.on('end', () => {
        const header = (name: string) => new RegExp(`^${name}:\\s+(.*)`, 'im').exec(text)?.[1] ?? '';
        const askedAgain = moods.get(session) === 'repetitive';
        // A copy, as a slice would keep the whole message in memory.
        mail.push(structuredClone({ id: header('Message-ID'), subject: header('Subject'), askedAgain }));
        reply(askedAgain ? later() : undefined);
      });
    },
  });
  // A killed shop resets its connections.
  smtp.on('error', () => undefined);
  const server = smtp.listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    url: `smtp://127.0.0.1:${(server.address() as AddressInfo).port}`,
    temper,
    mail,
    close() {
      temper.calmDown();
      smtp.close();
    },
  };
}
