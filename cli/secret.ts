import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

const digest = (text = '') => createHash('sha256').update(text).digest();

/** Takes as long for a near miss as for a wild one. */
export function bears({ headers }: IncomingMessage, secret: string): boolean {
  return timingSafeEqual(digest(headers.authorization), digest(`Bearer ${secret}`));
}
