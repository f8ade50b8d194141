import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMAT, pack, unpack } from './format';

const HEADING = Buffer.from(`tillhouse-backup ${FORMAT}\n`);
const REFUSAL = /damaged or cut short|not a Tillhouse backup|newer release/;

const backups = fc.array(fc.array(fc.uint8Array().map(Buffer.from), { maxLength: 3 }), { maxLength: 4 });
const places = fc.noBias(fc.nat());

function write(tables) {
  const manifest = {
    release: '1.0.0',
    createdAt: '2030-01-01T00:00:00Z',
    migrations: [{ name: 'first', checksum: 'a' }],
    queue: 0,
    sequences: [],
    tables: tables.map((_, name) => ({ name: String(name), columns: ['id'] })),
  };
  return buffer(pack(manifest, ({ name }) => tables[name]));
}

async function read(bytes: Buffer) {
  const file = {
    stat: async () => ({ size: bytes.length }),
    read: async (into, at, length, from) => ({
      buffer: into,
      bytesRead: bytes.subarray(from, from + length).copy(into, at),
    }),
  };
  const archive = await unpack(file, new AbortController().signal);
  const tables = [];
  for (const _ of archive.manifest.tables) tables.push(await buffer(archive.nextTable()));
  await archive.finish();
  return tables;
}

function flipped(bytes: Buffer, place: number) {
  const copy = Buffer.from(bytes);
  copy[place % copy.length] ^= 1 << (place % 7);
  return copy;
}

test('a backup is read back exactly, and refused once a bit is flipped or its end is cut', async () => {
  const property = fc.asyncProperty(backups, places, async (tables, place) => {
    const file = await write(tables);
    expect(await read(file)).toEqual(tables.map((chunks) => Buffer.concat(chunks)));
    await expect(read(flipped(file, place))).rejects.toThrow(REFUSAL);
    await expect(read(file.subarray(0, place % file.length))).rejects.toThrow(REFUSAL);
  });
  await fc.assert(property, { seed: 7, numRuns: 50 });
});

test('frames that are cut or run on are refused, even under a right checksum', async () => {
  const property = fc.asyncProperty(backups, places, async (tables, place) => {
    const frames = gunzipSync((await write(tables)).subarray(HEADING.length, -32));
    for (const bad of [frames.subarray(0, place % frames.length), Buffer.concat([frames, Buffer.alloc(4)])]) {
      const body = Buffer.concat([HEADING, gzipSync(bad)]);
      const file = Buffer.concat([body, createHash('sha256').update(body).digest()]);
      await expect(read(file)).rejects.toThrow(REFUSAL);
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 50 });
});
