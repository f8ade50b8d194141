import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countIn, formatPercent, percentIn, readCount } from './typed-number';

const typed = (text: string) => ({ text: () => text });

test.each([
  ['20', 20],
  ['7,7', 7.7],
  ['8,875', 8.875],
  [' 8.875 % ', 8.875],
  ['.5', 0.5],
  ['１０％', 10],
  ['0', 0],
])('the percentage %j is %d', (text, percent) => {
  expect(percentIn(typed(text), 'percent')).toBe(percent);
});

test.each(['', '%', '-5', '1e1', '1,2,3', '1 0', 'ten'])('%j is no percentage', (text) => {
  expect(() => percentIn(typed(text), 'percent')).toThrow('Enter a percentage');
});

test('a count may be left empty, and may have spaces between its thousands', () => {
  expect([' ', '3', '1 500'].map((text) => countIn(typed(text), 'limit'))).toEqual([null, 3, 1500]);
});

test.each(['1,500', '1.5', '-1', '2 kg', '1e3'])('%j is no count', (text) => {
  expect(() => countIn(typed(text), 'limit')).toThrow('Enter a whole number');
});

test('a percentage is shown with all its decimals', () => {
  expect(formatPercent(9.9755, 'en-US')).toBe('9.9755%');
});

test('a number is read back exactly as a French or Swedish merchant writes it', () => {
  const numbers = fc.integer({ min: -999_999_999, max: 999_999_999 });
  const property = fc.property(
    numbers,
    fc.nat(1_000_000),
    fc.constantFrom('fr', 'sv'),
    (count, parts, locale) => {
      expect(readCount(count.toLocaleString(locale), 'change')).toBe(count);
      expect(countIn(typed(Math.abs(count).toLocaleString(locale)), 'limit')).toBe(Math.abs(count));
      expect(percentIn(typed(formatPercent(parts / 10_000, locale)), 'percent')).toBe(parts / 10_000);
    },
  );
  fc.assert(property, { seed: 7 });
});

test('a count is its own digits, or is refused', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'0159 .,-+ex') }), (text) => {
    let count;
    try {
      count = readCount(text, 'change');
    } catch ({ message }) {
      expect(message).toContain('Enter a whole number');
      return;
    }
    expect(text).not.toMatch(/[.,ex]/);
    expect(BigInt(count)).toBe(BigInt(text.replaceAll(' ', '')));
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
