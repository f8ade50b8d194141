import dns, { type LookupAddress } from 'node:dns';
import { BlockList, isIP, type LookupFunction } from 'node:net';
import { invalidField } from '@modules/kernel';

export const PRIVATE = 'The shop sends nothing to a private address unless ALLOW_PRIVATE_ADDRESSES is on.';

/** Unicode grows when it is escaped, and an index entry has a limit. */
const MAX_LENGTH = 2000;

/** Only to refuse the usual mistakes early. The guard is the agent in post.ts, which knows every range. */
const FAMILIAR = new BlockList();
const RANGES =
  '0.0.0.0/8 10.0.0.0/8 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.168.0.0/16 ::/127 fc00::/7 fe80::/10';
for (const [network = '', bits] of RANGES.split(' ').map((range) => range.split('/')))
  FAMILIAR.addSubnet(network, Number(bits), familyOf(network));

/** An endpoint's address as it is stored. No name is resolved here, because its answer can change. */
export function checkAddress(text: string, mayBePrivate: boolean): string {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol))
    throw invalidField('url', 'Enter an address like https://example.com/webhooks.');
  if (url.username || url.password)
    throw invalidField('url', 'Leave out the name and password. The signature shows who is sending.');
  url.hash = '';
  if (url.href.length > MAX_LENGTH) throw invalidField('url', 'Use a shorter address.');
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const isPrivate = isIP(host) ? FAMILIAR.check(host, familyOf(host)) : /(^|\.)localhost\.?$/.test(host);
  if (isPrivate && !mayBePrivate) throw invalidField('url', PRIVATE);
  return url.href;
}

function familyOf(address: string) {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

const lookups = new Map<string, Promise<LookupAddress[]>>();

/** Node has few threads for look-ups. Requests to one host share one, so its slow name server cannot fill them. */
export const lookup: LookupFunction = (host, { all, hints }, answer) => {
  const found =
    lookups.get(host) ?? dns.promises.lookup(host, { all: true, hints }).finally(() => lookups.delete(host));
  lookups.set(host, found);
  found.then(
    (addresses) => {
      if (all) answer(null, addresses);
      else answer(null, addresses[0]?.address ?? '', addresses[0]?.family);
    },
    (error: unknown) => {
      answer(error as Error, []);
    },
  );
};
