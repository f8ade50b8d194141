/** From the socket, from PostgreSQL (connection faults, shutdown, too many connections) and from Prisma. */
const CODES = /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|08...|57P0[1235]|53300|P10(01|08|17))$/;
/** `pg` gives these no code. */
const MESSAGES = /^(Connection terminated|Client has encountered a connection error|timeout expired)/;

/** Whether the database was out of reach, as opposed to a fault of ours. */
export function isOutage(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code, originalCode, message, cause, meta, driverAdapterError } = error as Record<string, unknown>;
  return (
    CODES.test(String(originalCode ?? code)) ||
    MESSAGES.test(String(message).trim()) ||
    [cause, meta, driverAdapterError].some(isOutage)
  );
}
