import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { InvalidState } from '@modules/kernel';
import type { Handler } from '@modules/kernel/server';
import type { GetSecret, RotateSecret } from '..';
import { findEndpoint, holdEndpoint } from './find-endpoint';

const PREFIX = 'whsec_';
const MAX_RETIRING = 4;
const Retiring = z.array(z.object({ secret: z.string(), until: z.number() }));

export interface Keyring {
  secret: string;
  retiring: unknown;
}

export function newSecret(): string {
  return PREFIX + randomBytes(32).toString('base64');
}

export function keyIn(secret: string): Buffer {
  return Buffer.from(secret.slice(PREFIX.length), 'base64');
}

/** The earlier secrets whose overlap has not ended, newest first. */
export function stillRetiring({ retiring }: Keyring): z.output<typeof Retiring> {
  return Retiring.parse(retiring).filter(({ until }) => until > Date.now());
}

/** All that sign now. */
export function secretsOf(keyring: Keyring): string[] {
  return [keyring, ...stillRetiring(keyring)].map(({ secret }) => secret);
}

export const getSecret: Handler<typeof GetSecret> = ({ endpointId }, ctx) => findEndpoint(endpointId, ctx);

/** Every earlier secret is kept, so a rotation that is repeated after a lost reply locks no receiver out. */
export const rotateSecret: Handler<typeof RotateSecret> = async ({ endpointId, overlapHours }, ctx) => {
  const endpoint = await holdEndpoint(endpointId, ctx);
  const end = Date.now() + overlapHours * 3_600_000;
  const earlier = [{ secret: endpoint.secret, until: end }, ...stillRetiring(endpoint)];
  const retiring =
    overlapHours === 0 ? [] : earlier.map(({ secret, until }) => ({ secret, until: Math.min(until, end) }));
  if (retiring.length > MAX_RETIRING)
    throw InvalidState(`${MAX_RETIRING} earlier secrets still sign. Wait, or rotate with an overlap of 0.`);
  return ctx.db.webhooksEndpoint.update({
    where: { id: endpointId },
    data: { secret: newSecret(), retiring },
  });
};
