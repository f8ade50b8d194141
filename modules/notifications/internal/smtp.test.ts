import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { bootAlone, fake } from '@modules/kernel/testing';
import { GetOrders, OrderConfirmed } from '@modules/orders';
import { GetSettings } from '@modules/settings';
import { GetMail, ListMail } from '..';
import { notifications } from '../module';
import { sampleOrder } from '../../../tests/samples/values';
import { SendMail } from './send-mail';

/** How the server treats its first connection. It accepts every later one. */
interface Trouble {
  silent?: boolean;
  atRecipient?: string;
  afterData?: string;
}

async function mailServer(trouble: Trouble) {
  const seen = { connections: 0, messages: [] as { to: string[]; raw: string }[] };
  const firstTime = (reply?: string) =>
    reply && seen.connections === 1
      ? Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) })
      : null;
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 100,
    onConnect: (_, greet) => void (++seen.connections === 1 && trouble.silent ? undefined : greet()),
    onAuth: ({ password }, _, done) =>
      password === 'p@ss' ? done(null, { user: 'shop' }) : done(new Error('No')),
    onRcptTo: (_, __, done) => done(firstTime(trouble.atRecipient)),
    onData: async (stream, { envelope }, done) => {
      seen.messages.push({ to: envelope.rcptTo.map(({ address }) => address), raw: await text(stream) });
      done(firstTime(trouble.afterData));
    },
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => new Promise<void>((resolve) => server.close(resolve)));
  return { seen, url: `smtp://shop:p%40ss@127.0.0.1:${(server.server.address() as AddressInfo).port}` };
}

/** Confirms an order, and waits through every retry of its mail. */
async function confirmAnOrder(trouble: Trouble = {}, name = 'Corner Shop') {
  const { seen, url } = await mailServer(trouble);
  const order = sampleOrder();
  const settings = {
    name,
    currency: 'GBP',
    locale: 'en-GB',
    pricesIncludeTax: false,
    email: 'hello@shop.example',
    address: '',
    taxId: '',
    logoUrl: null,
    timeZone: 'UTC',
  };
  const shop = await bootAlone(
    notifications,
    [fake(GetOrders, () => [order]), fake(GetSettings, () => settings)],
    {
      env: {
        SMTP_URL: trouble.silent ? `${url}?greetingTimeout=1500` : url,
        MAIL_FROM: 'orders@shop.example',
      },
    },
  );
  await shop.publish(OrderConfirmed, { orderId: order.id });
  await shop.fastForward();
  const { items } = await shop.ask(ListMail, {});
  expect(items).toHaveLength(1);
  return { shop, seen, mail: await shop.ask(GetMail, { id: items[0]!.id }) };
}

test('a mail goes out as HTML and text, and not again if its job runs twice', async () => {
  const { shop, seen, mail } = await confirmAnOrder();
  expect(mail).toMatchObject({ status: 'sent', sentAt: expect.any(String), refusal: null });
  await shop.send(SendMail, { id: mail.id });
  expect(seen.messages.map(({ to }) => to)).toEqual([['ada@example.com']]);
  expect(seen.messages[0]!.raw.split('\r\n')).toEqual(
    expect.arrayContaining([
      'From: Corner Shop <orders@shop.example>',
      'Reply-To: hello@shop.example',
      'Subject: Order 1001 is confirmed',
      'Content-Type: text/plain; charset=utf-8',
      'Content-Type: text/html; charset=utf-8',
    ]),
  );
});

test('a server that fails at first gets the mail again, under the same Message-ID', async () => {
  const { seen, mail } = await confirmAnOrder({ afterData: '451 Try again later' });
  expect(mail.status).toBe('sent');
  const ids = seen.messages.map(({ raw }) => /^Message-ID: (.*)/m.exec(raw)?.[1]);
  expect(ids).toEqual(Array(2).fill(`<${mail.id}@shop.example>`));
});

test.each<Trouble>([
  { silent: true },
  { atRecipient: '450 Greylisted' },
  { atRecipient: '554 5.7.1 Relay access denied' },
])('after %j the mail is tried again', async (trouble) => {
  const { seen, mail } = await confirmAnOrder(trouble);
  expect([mail.status, seen.connections, seen.messages.length]).toEqual(['sent', 2, 1]);
});

test('a recipient who does not exist is recorded on the mail, and not tried again', async () => {
  const { seen, mail } = await confirmAnOrder({ atRecipient: '550 5.1.1 No such user' });
  expect(mail).toMatchObject({ status: 'refused', refusal: '550 5.1.1 No such user', sentAt: null });
  expect(seen).toEqual({ connections: 1, messages: [] });
});

test('the shop’s name adds no header and no recipient', async () => {
  const { seen } = await confirmAnOrder({}, 'Shop" <a@example.com>,\r\nBcc: b@example.com');
  const [{ to, raw }] = seen.messages as [(typeof seen.messages)[0]];
  const headers = raw.slice(0, raw.indexOf('\r\n\r\n')).replace(/\r\n\s/g, ' ');
  expect(to).toEqual(['ada@example.com']);
  expect(headers).not.toMatch(/^Bcc/im);
  expect(headers).toMatch(/^From: (".*"|=\?.*\?=) <orders@shop\.example>$/m);
});
