import fc from 'fast-check';
import { expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { Refusal } from '@modules/kernel';
import { code, toCsv } from './export/csv';
import { Cells, RowProblem } from './import/cells';
import { readingsOf } from './import/dates';
import { openSheet } from './sheet/open-sheet';

const SEEDED = { seed: 7, numRuns: 200 };
const textOf = (signs, maxLength = 12) => fc.string({ unit: fc.constantFrom(...signs), maxLength });
const awkward = textOf(`ab1é抹 "',;|\t\n=+-@<&\\`);

const cellOf = (field, text, decimalMark = null) =>
  new Cells(2, [text], {
    layout: { columns: [field], header: [field], decimalMark },
    currency: 'USD',
    note() {},
  });

/** The file comes in pieces of `step` bytes after its first 100, so that a cut falls inside a character. */
async function rowsIn(file, step = file.length) {
  const sheet = await openSheet(async function* () {
    yield file.subarray(0, 100);
    for (let at = 100; at < file.length; at += step) yield file.subarray(at, at + step);
  });
  const rows = [];
  for await (const { cells } of sheet.rows) rows.push(cells);
  return rows;
}

test('a count is read exactly, however its thousands are grouped', () => {
  const styles = fc.constantFrom(
    ['en-US', '.'],
    ['de-DE', ','],
    ['fr-FR', ','],
    ['de-CH', '.'],
    ['sv-SE', ','],
  );
  const property = fc.property(fc.integer({ min: -1e9, max: 1e9 }), styles, (count, [locale, mark]) => {
    expect(cellOf('stock', count.toLocaleString(locale), mark).count('stock')).toBe(count);
  });
  fc.assert(property, SEEDED);
});

test('any cell gives a whole number or a problem of its row', () => {
  const readers = fc.constantFrom('money', 'count', 'weightGrams', 'when');
  const marks = fc.constantFrom(null, '.', ',');
  const property = fc.property(textOf("0123456789.,-+ '$eE/", 20), readers, marks, (text, reader, mark) => {
    try {
      expect(Number.isSafeInteger(cellOf('grams', text, mark)[reader]('grams') ?? 0)).toBe(true);
    } catch (error) {
      if (!(error instanceof RowProblem)) throw error;
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});

test('a date means its own day in every form, and a day that does not exist means none', () => {
  const parts = [fc.integer({ min: 1950, max: 2099 }), fc.nat(11), fc.integer({ min: 1, max: 31 })];
  const property = fc.property(...parts, (year, month, day) => {
    const date = new Date(Date.UTC(year, month, day));
    const name = new Date(Date.UTC(year, month)).toLocaleString('en', { month: 'short', timeZone: 'UTC' });
    const meant = date.getUTCDate() === day ? [date] : [];
    for (const text of [
      `${year}-${month + 1}-${day}`,
      `${day} ${name} ${year}`,
      `${name} ${day}, ${year} 13:01`,
    ])
      expect(readingsOf(text), text).toEqual(meant);
    for (const text of [`${day}.${month + 1}.${year}`, `${month + 1}/${day}/${year}`])
      expect(readingsOf(text), text).toEqual(meant.length > 0 ? expect.arrayContaining(meant) : []);
  });
  fc.assert(property, { ...SEEDED, examples: [[2030, 1, 30]] });
});

test('exported text is no formula, and is imported as it was', async () => {
  const texts = awkward.map((text) => text.trim());
  const property = fc.asyncProperty(
    texts,
    texts,
    fc.integer({ min: 1, max: 9 }),
    async (title, text, step) => {
      const sku = text.replace(/\s/g, '');
      const header = ['Handle', 'Title', 'Variant SKU', 'Variant Price', 'x'.repeat(55)];
      const [, row] = await rowsIn(Buffer.from(toCsv([header, ['mug', title, code(sku), 1, '']])), step);
      expect(row.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
      expect(cellOf('title', row[1]).raw('title')).toBe(title);
      expect(cellOf('sku', row[2]).code('sku') ?? '').toBe(sku);
    },
  );
  await fc.assert(property, SEEDED);
});

test('a workbook is read as another library wrote it', async () => {
  const cell = fc.oneof(
    awkward.map((text) => `a${text}z`),
    fc.integer().map((cents) => cents / 100),
    fc.boolean(),
  );
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 30, size: 'max' }), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(table, async (rows) => {
    const file = await writeXlsx(rows.map((row) => row.map((value) => ({ value })))).toBuffer();
    expect(await rowsIn(file)).toEqual(rows.map((row) => row.map(String)));
  });
  await fc.assert(property, { ...SEEDED, numRuns: 20 });
});

test('a damaged workbook or CSV is read or refused, and never a fault', async () => {
  const workbook = await writeXlsx([[{ value: 'Title' }], [{ value: 'Mug' }]]).toBuffer();
  const csv = Buffer.from(toCsv([['Title', 'Body'], ...Array(9).fill(['Café, "large"', 'two\nlines'])]));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { minLength: 1 });
  const property = fc.asyncProperty(fc.constantFrom(workbook, csv), edits, async (whole, changes) => {
    const file = Buffer.from(whole);
    for (const [at, byte] of changes) file[at % file.length] = byte;
    await rowsIn(file).catch((error) => expect(error).toBeInstanceOf(Refusal));
  });
  await fc.assert(property, SEEDED);
});
