const MB = 1_000_000;

/** What one process takes. docs/limits.md gives each beside the real use that it leaves room for. */
export const LIMITS = {
  bodyBytes: 16 * MB,
  /** Of JSON, whose parsed form can be twenty times its size. */
  depth: 32,
  listItems: 10_000,
  values: 250_000,
  batchCalls: 500,

  /** Requests under way. A batch counts as its calls, and a stream only until it is open. */
  calls: 2_000,
  streams: 5_000,
  connections: 20_000,
  /** Requests that wait behind another on one connection. */
  pipelined: 100,
  /** For all bodies together. The large ones get only a part, so that they cannot keep out a checkout. */
  roomBytes: 192 * MB,
  largeRoomBytes: 128 * MB,
  largeBytes: MB / 4,

  /** The longest pause in a body. */
  silenceMs: 30_000,
  /** A body that has been arriving for this long gives way when room is short. */
  slowMs: 10_000,
};

export type Limits = typeof LIMITS;
