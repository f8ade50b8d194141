import { z } from 'zod';

/** From most to least trusted. A role may do whatever a later one may. */
export const Role = z.enum(['owner', 'manager', 'fulfilment'], {
  error: 'The role is owner, manager or fulfilment.',
});
export type Role = z.output<typeof Role>;

/** On whose behalf a message is sent. It is stored with events, so it holds no shopper's details. */
export const Actor = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('guest') }),
  z.object({ kind: z.literal('customer'), id: z.string() }),
  z.object({ kind: z.literal('staff'), id: z.string(), name: z.string(), role: Role }),
  z.object({ kind: z.literal('system') }),
]);
export type Actor = z.output<typeof Actor>;

/** What every message carries besides its content. */
export interface Envelope {
  readonly id: string;
  /** Shared by everything that follows from one request. */
  readonly correlationId: string;
  /** The message whose handler sent this one. */
  readonly causationId: string | null;
  readonly actor: Actor;
}

export const GUEST: Actor = { kind: 'guest' };
export const SYSTEM: Actor = { kind: 'system' };

export function actsAs(actor: Actor, role: Role): boolean {
  if (actor.kind === 'system') return true;
  return actor.kind === 'staff' && Role.options.indexOf(actor.role) <= Role.options.indexOf(role);
}
