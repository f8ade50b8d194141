import { BlockList, isIP } from 'node:net';
import type { Logger } from '@modules/kernel/server';
import type { Handler } from './http';

/** Overwrites X-Forwarded-For with the client's true address, so that everything behind can believe it. */
export function withClientAddress(trustedProxies: readonly string[], log: Logger, next: Handler): Handler {
  const proxies = new BlockList();
  for (const [address = '', prefix] of trustedProxies.map((proxy) => proxy.split('/'))) {
    if (prefix) proxies.addSubnet(address, Number(prefix), familyOf(address));
    else proxies.addAddress(address, familyOf(address));
  }
  const isProxy = (address: string) => proxies.check(address, familyOf(address));
  let warned = false;

  return (request, response) => {
    const peer = addressIn(request.socket.remoteAddress) ?? '';
    const hops = request.headers['x-forwarded-for']?.toString().split(',') ?? [];
    if (hops.length > 0 && !warned && !isProxy(peer)) {
      warned = true;
      log.warn(
        { module: 'cli' },
        `X-Forwarded-For from ${peer} is ignored. If that is your proxy, add it to TRUSTED_PROXIES, or all its visitors share one rate limit.`,
      );
    }
    // Each proxy adds whom it heard from. What stands before the first stranger is that stranger's own word.
    let client = peer;
    while (hops.length > 0 && isProxy(client)) {
      const hop = addressIn(hops.pop());
      if (!hop) break;
      client = hop;
    }
    request.headers['x-forwarded-for'] = client;
    return next(request, response);
  };
}

/** Without the port that some proxies add, or the IPv6 form that a socket may give to IPv4. */
function addressIn(hop = ''): string | undefined {
  const address = hop
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
    .replace(/^::ffff:(?=\d+\.)/i, '');
  return isIP(address) ? address : undefined;
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return address.includes(':') ? 'ipv6' : 'ipv4';
}
