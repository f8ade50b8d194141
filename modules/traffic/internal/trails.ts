import { refusalIn, type Envelope, type Step } from '@modules/kernel';
import type { StepKind } from '..';

/** A step as it is stored, with nothing of its content. A listener's `cause` is the event that it heard. */
export type Mark = [
  id: string,
  cause: string,
  kind: StepKind,
  name: string,
  from: string,
  to: string,
  joined: 0 | 1,
  startedAt: number,
  ms: number,
  error?: string,
];

export interface Trail {
  readonly correlationId: string;
  orderId?: string;
  readonly marks: Mark[];
}

/** A job may name no order, and yet follow from a request that did, in another process. */
type OpenTrail = Trail & { inBackground: boolean; heldOver: boolean };

/** Beyond these, steps are counted but leave no mark until the next flush. */
export const MOST_MARKS = { inAll: 50_000, inTrail: 500 };

/** The random end of an id, which tells it from the others of one order. */
export const shortId = (id: string | null): string => id?.slice(-8) ?? '';

/** Gathers commands and events by their chain, and keeps those that may be an order's. */
export class Trails {
  private readonly open = new Map<string, OpenTrail>();
  private closed: Trail[] = [];
  private size = 0;

  add(step: Step): void {
    const { kind, envelope, input } = step;
    if (kind === 'query') return;
    if (kind === 'subscriber') {
      for (const event of input as (Envelope & { data: unknown })[])
        this.mark(step, event.correlationId, event.id, orderIn(event.data));
    } else {
      const cause = kind === 'participant' ? envelope.id : envelope.causationId;
      this.mark(step, envelope.correlationId, cause, orderIn(input) ?? orderIn(step.output));
    }
  }

  /** A request that has named no order is held over once, as it may be half done, and is then forgotten. */
  take(): Trail[] {
    const taken = this.closed;
    this.closed = [];
    this.size = 0;
    for (const trail of this.open.values()) {
      const isKept = trail.orderId !== undefined || trail.inBackground;
      if (isKept) taken.push(trail);
      if (isKept || trail.heldOver) this.open.delete(trail.correlationId);
      else this.size += trail.marks.length;
      trail.heldOver = true;
    }
    return taken;
  }

  private mark(step: Step, correlationId: string, cause: string | null, orderId: string | undefined): void {
    if (this.size >= MOST_MARKS.inAll) return;
    const trail = this.trailOf(correlationId, orderId);
    if (trail.marks.length >= MOST_MARKS.inTrail) return;
    const { kind, name, from, to, error } = step;
    trail.inBackground ||= from === 'queue' || kind === 'subscriber';
    const [id, joined] = [shortId(step.envelope.id), step.joined ? 1 : 0] as const;
    const mark: Mark = [
      id,
      shortId(cause),
      kind,
      name,
      from,
      to,
      joined,
      round(step.startedAt),
      round(step.ms),
    ];
    if (error !== undefined) mark.push(kindOf(error));
    trail.marks.push(mark);
    this.size++;
  }

  private trailOf(correlationId: string, orderId: string | undefined): OpenTrail {
    let trail = this.open.get(correlationId);
    if (trail?.orderId && orderId && trail.orderId !== orderId) {
      this.closed.push(trail);
      trail = undefined;
    }
    if (!trail) {
      trail = { correlationId, marks: [], inBackground: false, heldOver: false };
      this.open.set(correlationId, trail);
    }
    trail.orderId ??= orderId;
    return trail;
  }
}

const round = (ms: number) => Math.round(ms * 100) / 100;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A step is seen with its input unchecked, so this may be given anything. */
function orderIn(content: unknown): string | undefined {
  const orderId = (content as { orderId?: unknown } | null | undefined)?.orderId;
  return typeof orderId === 'string' && UUID.test(orderId) ? orderId : undefined;
}

function kindOf(error: unknown): string {
  if (!(error instanceof Error)) return 'Error';
  const { name, code } = error as Error & { code?: unknown };
  return refusalIn(error)?.reason ?? (typeof code === 'string' ? `${name} ${code}` : name);
}
