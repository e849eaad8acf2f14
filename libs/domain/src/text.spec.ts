import { withLongNumbersMasked } from './text';

it.each([
  ['987654321', '*****4321'],
  ['TIN 987-65-4321 of 98-7654321', 'TIN *****4321 of *****4321'],
  ['2026-02-10', '2026-02-10'],
  ['line1', 'line1'],
])('repeats %s as %s', (given, shown) => {
  expect(withLongNumbersMasked(given)).toBe(shown);
});
