export type RefusalStatus = 400 | 401 | 403 | 404 | 409 | 422 | 429;

/** An expected "no". Its message is for the person who asked: what happened, and what to do. */
export class Refusal<Details = unknown> extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly reason: string,
    readonly status: RefusalStatus,
    message: string,
    readonly details: Details,
  ) {
    super(message);
  }
}

export interface RefusalKind {
  readonly reason: string;
}

export interface RefusalOf<Details> extends RefusalKind {
  (message: string, details: Details): Refusal<Details>;
  /** Finds this refusal in an error, whether it was thrown in process or came through the API. */
  in(error: unknown): { message: string; details: Details } | undefined;
}

/** Defines a kind of refusal: `throw OutOfStock('Only 2 are left.', { shortages })`. */
export function refusal<Details = void>(reason: string, status: RefusalStatus = 409): RefusalOf<Details> {
  return Object.assign((message: string, details: Details) => new Refusal(reason, status, message, details), {
    reason,
    in(error: unknown) {
      const found = refusalIn(error);
      return found?.reason === reason
        ? { message: found.message, details: found.details as Details }
        : undefined;
    },
  });
}

/** Goes by fields and not by class, because pages hold their own copy of this file. */
export function refusalIn(error: unknown): Pick<Refusal, 'reason' | 'message' | 'details'> | undefined {
  if (!(error instanceof Error)) return undefined;
  const { data, cause } = error as { data?: unknown; cause?: unknown };
  const carrier = [error, data, cause].find(hasReason);
  return carrier && { reason: carrier.reason, message: error.message, details: carrier.details };
}

function hasReason(value: unknown): value is { reason: string; details: unknown } {
  return typeof value === 'object' && value !== null && 'reason' in value && typeof value.reason === 'string';
}

/** `fields` maps a path such as `shippingAddress.city` to what is wrong with it. */
export const InvalidInput = refusal<{ fields: Record<string, string> }>('INVALID_INPUT', 400);
export const Unauthenticated = refusal('UNAUTHENTICATED', 401);
export const Forbidden = refusal('FORBIDDEN', 403);
export const NotFound = refusal('NOT_FOUND', 404);
export const InvalidState = refusal('INVALID_STATE');
export const IdempotencyKeyReused = refusal('IDEMPOTENCY_KEY_REUSED');
/** `retryAfter` is in seconds. */
export const RateLimited = refusal<{ retryAfter: number }>('RATE_LIMITED', 429);

/** At `most` so many attempts in so many `minutes`. `what` ends the sentence "There have been too many…". */
export interface RateLimit {
  readonly name: `${string}.${string}`;
  readonly what: string;
  readonly most: number;
  readonly minutes: number;
}

export function invalidField(path: string, message: string): Refusal {
  return InvalidInput(message, { fields: { [path]: message } });
}
