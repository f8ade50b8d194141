import { expect, test, vi } from 'vitest';
import { withClientAddress } from '../../cli/forwarded';

function open(proxies) {
  const log = { warn: vi.fn() };
  const handle = withClientAddress(proxies, log, ({ headers }) => headers['x-forwarded-for']);
  const clientOf = (remoteAddress, forwarded) =>
    handle({ socket: { remoteAddress }, headers: { 'x-forwarded-for': forwarded } });
  return { log, clientOf };
}

test.each([
  [[], '127.0.0.1', '203.0.113.7', '127.0.0.1'],
  [['127.0.0.1'], '198.51.100.1', '203.0.113.7', '198.51.100.1'],
  [['127.0.0.1'], '127.0.0.1', undefined, '127.0.0.1'],
  [['127.0.0.1'], '::ffff:127.0.0.1', '203.0.113.7', '203.0.113.7'],
  [['127.0.0.1'], '127.0.0.1', '192.0.2.1, 203.0.113.7', '203.0.113.7'],
  [['127.0.0.1', '10.0.0.0/8'], '127.0.0.1', '192.0.2.1, 203.0.113.7, 10.1.2.3', '203.0.113.7'],
  [['127.0.0.1'], '127.0.0.1', '203.0.113.7:5050', '203.0.113.7'],
  [['fd00::/8'], 'fd00::1', '[2001:db8::7]:5050', '2001:db8::7'],
  [['127.0.0.1'], '127.0.0.1', '192.0.2.1, unknown', '127.0.0.1'],
  [['127.0.0.1'], undefined, '203.0.113.7', ''],
])('trusting %j, a request from %s that is forwarded for %s is from %j', (proxies, peer, header, client) => {
  expect(open(proxies).clientOf(peer, header)).toBe(client);
});

test('a proxy that is not trusted is named in the log, once', () => {
  const { log, clientOf } = open([]);
  clientOf('10.0.0.1');
  for (const _ of [1, 2]) clientOf('10.0.0.2', '203.0.113.7');
  expect(log.warn.mock.calls).toEqual([[{ module: 'cli' }, expect.stringContaining('from 10.0.0.2')]]);
});
