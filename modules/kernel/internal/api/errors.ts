import { TRPCError, type TRPC_ERROR_CODE_KEY, type TRPCDefaultErrorShape } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { ZodError } from 'zod';
import { RateLimited, Refusal, type RefusalStatus } from '../../contract/refusal';
import { refusalFor } from '../bus/input';
import { isOutage } from '../database/outage';
import { Unavailable } from '../deadline';

const CODES: Record<RefusalStatus, TRPC_ERROR_CODE_KEY> = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  409: 'CONFLICT',
  422: 'UNPROCESSABLE_CONTENT',
  429: 'TOO_MANY_REQUESTS',
};

export interface ErrorShape {
  message: string;
  code: TRPCDefaultErrorShape['code'];
  data: {
    code: TRPC_ERROR_CODE_KEY;
    httpStatus: number;
    path?: string;
    /** On every 4xx, and on no 5xx. */
    reason?: string;
    details?: unknown;
    /** Finds the request in the logs. */
    correlationId?: string;
  };
}

/** A fault that passes, so the answer is a 503. */
export function isPassing(error: unknown): boolean {
  return error instanceof Unavailable || isOutage(error);
}

/** Gives refusals and time-outs their HTTP status. */
export function classify(error: TRPCError): TRPCError {
  const isBadInput = error.code === 'BAD_REQUEST' && error.cause instanceof ZodError;
  const cause = isBadInput ? refusalFor(error.cause.issues) : error.cause;
  if (cause instanceof Refusal) return new TRPCError({ code: CODES[cause.status], cause });
  if (isPassing(cause)) return new TRPCError({ code: 'SERVICE_UNAVAILABLE', cause });
  return error;
}

/** A fault's own message may hold SQL, so it goes to the log alone. No reply has a stack. */
export function toReply(thrown: TRPCError, path?: string, correlationId?: string): ErrorShape {
  // What a subscription throws in mid-stream has passed no middleware.
  const error = classify(thrown);
  const code = TRPC_ERROR_CODES_BY_KEY[error.code];
  const data = { code: error.code, httpStatus: getHTTPStatusCodeFromError(error), path, correlationId };
  if (isFault(error))
    return { code, message: 'The shop could not do that just now. Try again in a moment.', data };
  const refusal = error.cause instanceof Refusal ? (error.cause as Refusal) : undefined;
  return {
    code,
    message: error.message,
    data: { ...data, reason: refusal?.reason ?? error.code, details: refusal?.details },
  };
}

/** In how many seconds it is worth sending the same request again, if that is known. */
export function retryAfter(error: TRPCError): number | undefined {
  return error.code === 'SERVICE_UNAVAILABLE' ? 1 : RateLimited.in(error)?.details.retryAfter;
}

export function isFault(error: TRPCError): boolean {
  return getHTTPStatusCodeFromError(classify(error)) >= 500;
}
