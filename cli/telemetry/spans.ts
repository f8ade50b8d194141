// A correlation id is as long as a trace id, and each message names its cause. So the envelopes are the trace,
// and nothing more has to travel through the queue or to another process.
import { randomBytes } from 'node:crypto';
import type { Envelope, Step } from '@modules/kernel';

export interface Place {
  readonly traceId: string;
  readonly spanId: string;
  readonly parentId?: string;
}

const hexOf = (uuid: string) => uuid.replaceAll('-', '');
/** The first half of a message's id is a time, so the second tells spans apart. */
const spanIdOf = (uuid: string) => hexOf(uuid).slice(16);

/** Where a step's spans go. A batch of events has one in the trace of each, and one that its own calls hang from. */
export function placesOf({ kind, from, envelope, input, error }: Step): Place[] {
  if (kind === 'participant') return [beneath(envelope)];
  if (kind === 'subscriber') {
    const events = input as Envelope[];
    return [...events.map(beneath), ...(events.length > 1 ? [placeOf(envelope)] : [])];
  }
  const place = placeOf(envelope);
  if (from === 'outside') return [{ ...place, parentId: undefined }];
  // A job keeps its id from try to try.
  return [from === 'queue' && error !== undefined ? { ...place, spanId: anyId() } : place];
}

function placeOf({ id, correlationId, causationId }: Envelope): Place {
  const parentId = causationId ? spanIdOf(causationId) : undefined;
  return { traceId: hexOf(correlationId), spanId: spanIdOf(id), parentId };
}

function beneath({ id, correlationId }: Envelope): Place {
  return { traceId: hexOf(correlationId), spanId: anyId(), parentId: spanIdOf(id) };
}

function anyId(): string {
  return randomBytes(8).toString('hex');
}
