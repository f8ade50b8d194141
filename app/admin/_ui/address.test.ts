import { expect, test } from 'vitest';
import { returnAddress } from './address';

test('signing in leads back to the page that asked for it', () => {
  expect(returnAddress('/admin/orders?status=placed')).toBe('/admin/orders?status=placed');
});

test.each([
  undefined,
  'https://other.example/admin/',
  '//other.example/admin/',
  '/\\other.example',
  '/admin/..//other.example',
  '/admin/%2e%2e/\\other.example',
  '/admin/.\t.//other.example',
  'javascript:void 0',
])('signing in never leads out of the back office, to %j', (next) => {
  expect(returnAddress(next)).toBe('/admin');
});
