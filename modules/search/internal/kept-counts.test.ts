import { expect, onTestFinished, test, vi } from 'vitest';
import { kept } from './kept-counts';

function shelf(total) {
  const state = { stamp: 'first', counted: 0 };
  const ctx = { config: {}, sql: async () => [{ stamp: state.stamp }] };
  const count = async () => ({ total, nth: ++state.counted });
  return { state, ctx, read: async (key = 'all') => (await kept(key, ctx, count)).nth };
}

test('a count is made once for all who ask, and again when a listing changes', async () => {
  const { state, read } = shelf(10);
  expect(await Promise.all([read(), read(), read()])).toEqual([1, 1, 1]);
  state.stamp = 'second';
  expect(await Promise.all([read(), read()])).toEqual([2, 2]);
  expect(await read('other')).toBe(3);
});

test('a large count lags by 30 seconds at most', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const { state, read } = shelf(5_000);
  await read();
  state.stamp = 'second';
  expect(await read()).toBe(1);
  vi.advanceTimersByTime(30_000);
  expect(await read()).toBe(2);
});

test('a count that failed is not kept, and no more than 200 are', async () => {
  const { ctx, read } = shelf(10);
  await expect(kept('all', ctx, () => Promise.reject(new Error('Lost')))).rejects.toThrow('Lost');
  expect(await read()).toBe(1);
  for (let other = 0; other < 200; other++) await read(`other ${other}`);
  expect(await read()).toBe(202);
});
