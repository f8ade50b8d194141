// A backup is a heading, a gzip stream of frames, and the SHA-256 of both. docs/backups.md describes it.
import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';

export const FORMAT = 1;

const HEADING = Buffer.from(`tillhouse-backup ${FORMAT}\n`);
const CHECKSUM_BYTES = 32;
const LENGTH_BYTES = 4;
const MAX_FRAME_BYTES = 1 << 20;
const BLOCK_BYTES = 1 << 16;

/** These reach the terminal in messages. They reach SQL only as the catalog's own names for the same things. */
const Name = z.string().regex(/^\P{Cc}{1,300}$/u);

const Manifest = z.object({
  release: Name,
  createdAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: Name, checksum: Name })).min(1),
  queue: z.int().min(0),
  sequences: z.array(z.object({ name: Name, value: z.string().regex(/^-?\d{1,19}$/), used: z.boolean() })),
  tables: z.array(z.object({ name: Name, columns: z.array(Name) })),
});
export type Manifest = z.infer<typeof Manifest>;

export type Bytes = AsyncIterable<Buffer> | Iterable<Buffer>;

export interface Archive {
  readonly manifest: Manifest;
  /** The next table's rows, as COPY text. Read each to its end, in the manifest's order. */
  nextTable(): AsyncIterable<Buffer>;
  /** Throws unless the file ends here. */
  finish(): Promise<void>;
}

function damaged(cause?: unknown): Error {
  return new Error('The backup is damaged or cut short. Copy it again, or use an earlier one.', { cause });
}

/** The bytes of a backup. `rowsOf` is called for each of the manifest's tables in turn. */
export async function* pack(
  manifest: Manifest,
  rowsOf: (table: Manifest['tables'][number]) => Bytes,
): AsyncGenerator<Buffer> {
  async function* sections() {
    yield* framed([Buffer.from(JSON.stringify(manifest))]);
    for (const table of manifest.tables) yield* framed(rowsOf(table));
  }
  const hash = createHash('sha256').update(HEADING);
  yield HEADING;
  // The fastest level, as the shop is trading on the same cores.
  for await (const block of through(sections(), createGzip({ level: 1, chunkSize: BLOCK_BYTES }))) {
    hash.update(block);
    yield block;
  }
  yield hash.digest();
}

/** Checks the whole file before it reads anything from it. */
export async function unpack(file: FileHandle, signal: AbortSignal): Promise<Archive> {
  const end = (await file.stat()).size - CHECKSUM_BYTES;
  await verify(file, end, signal);

  const source = through(blocksOf(file, HEADING.length, end), createGunzip({ chunkSize: BLOCK_BYTES }));
  const blocks = source[Symbol.asyncIterator]();
  let held: Buffer = Buffer.alloc(0);
  const fill = async (length: number) => {
    while (held.length < length) {
      const next = await blocks.next().catch((cause: unknown) => Promise.reject(damaged(cause)));
      if (next.done) return false;
      held = Buffer.concat([held, next.value]);
    }
    return true;
  };
  const take = async (length: number) => {
    if (length > MAX_FRAME_BYTES || !(await fill(length))) throw damaged();
    const taken = held.subarray(0, length);
    held = held.subarray(length);
    return taken;
  };
  async function* section() {
    for (let length; (length = (await take(LENGTH_BYTES)).readUInt32BE()) > 0;) yield await take(length);
  }

  return {
    manifest: await readManifest(section()),
    nextTable: section,
    async finish() {
      if (await fill(1)) throw damaged();
    },
  };
}

/** A section is any number of frames, each after its length, and then a length of zero. */
async function* framed(chunks: Bytes): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += MAX_FRAME_BYTES) {
      const frame = chunk.subarray(at, at + MAX_FRAME_BYTES);
      const length = Buffer.alloc(LENGTH_BYTES);
      length.writeUInt32BE(frame.length);
      yield* [length, frame];
    }
  }
  yield Buffer.alloc(LENGTH_BYTES);
}

async function verify(file: FileHandle, end: number, signal: AbortSignal): Promise<void> {
  const start = (await read(file, 0, 32)).toString('latin1');
  const format = Number(/^tillhouse-backup (\d+)\n/.exec(start)?.[1] ?? 0);
  if (format > FORMAT) {
    throw new Error(`The backup is from a newer release: it has format ${format}. Upgrade Tillhouse.`);
  }
  if (format === 0 && !start.startsWith('tillhouse-backup')) {
    throw new Error('This is not a Tillhouse backup. Give a file just as `tillhouse backup` wrote it.');
  }
  const hash = createHash('sha256');
  for await (const block of blocksOf(file, 0, end)) {
    signal.throwIfAborted();
    hash.update(block);
  }
  if (end < 0 || !hash.digest().equals(await read(file, end, CHECKSUM_BYTES))) throw damaged();
}

async function readManifest(frames: AsyncIterable<Buffer>): Promise<Manifest> {
  let json = Buffer.alloc(0);
  for await (const frame of frames) {
    json = Buffer.concat([json, frame]);
    if (json.length > MAX_FRAME_BYTES) throw damaged();
  }
  try {
    return Manifest.parse(JSON.parse(json.toString()));
  } catch (cause) {
    throw damaged(cause);
  }
}

async function* blocksOf(file: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let at = start; at < end; at += BLOCK_BYTES)
    yield await read(file, at, Math.min(BLOCK_BYTES, end - at));
}

async function read(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

/** A failure on either side is thrown to whoever reads the result. */
function through(source: Bytes, transform: NodeJS.ReadWriteStream): AsyncIterable<Buffer> {
  const bytes = Readable.from(source, { objectMode: false });
  return pipeline(bytes, transform, () => undefined) as AsyncIterable<Buffer>;
}
