import type { DetailsByReason } from './shop.js';

export type Reason = keyof DetailsByReason;

/** An expected "no". Checking its `reason` narrows its `details`. */
export type Refusal<Of extends Reason = Reason> = {
  [R in Of]: {
    readonly reason: R;
    /** The HTTP status, from 400 to 499. */
    readonly status: number;
    /** For the person who asked: what happened, and what to do. */
    readonly message: string;
    readonly details: DetailsByReason[R];
  };
}[Of];

/** The refusal in what a call threw. A fault or a lost connection has none, and the call may be sent again. */
export function refusalIn(error: unknown): Refusal | undefined {
  if (!(error instanceof Error)) return undefined;
  const { data } = error as { data?: { reason?: Reason; httpStatus: number; details: unknown } | null };
  if (!data?.reason) return undefined;
  return { reason: data.reason, status: data.httpStatus, message: error.message, details: data.details };
}
