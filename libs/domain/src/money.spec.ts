import BigNumber from 'bignumber.js';
import fc from 'fast-check';
import { exceeds, fromCents, minus, negate, parseMoney, percentOf, plus, spell, toCents } from './money';

it.each([
  ['12.5', '12.50'],
  [0.1, '0.10'],
  ['-0', '0.00'],
  ['007', '7.00'],
  [-12, '-12.00'],
  [9999999999999.99, '9999999999999.99'],
])('reads %p as %p', (text, amount) => expect(parseMoney(text)).toBe(amount));

it.each(['1.005', 0.1 + 0.2, '1e3', '1,000', '', '10000000000000', 1e21, NaN, Infinity, null, true])(
  'refuses %p, and never rounds',
  (text) => expect(parseMoney(text)).toBeUndefined(),
);

it.each([
  ['0.05', 'down', '0.00'],
  ['0.05', 'halfUp', '0.01'],
  ['-0.04', 'halfUp', '0.00'],
  ['875.99', 'down', '87.59'],
])('takes a tenth of %s, rounding %s', (amount, rounding, tenth) =>
  expect(percentOf(amount, '10', rounding)).toBe(tenth),
);

it.each([
  ['999.00', '999.00'],
  ['-1234567.89', '-1,234,567.89'],
])('spells %s as %s', (amount, text) => expect(spell(amount)).toBe(text));

it.each([2n, 6n, 15n, 16n, 17n])('adds, subtracts and compares up to 10^%p cents as bignumber.js does', (digits) => {
  const amount = fc.bigInt({ min: -(10n ** digits), max: 10n ** digits }).map(fromCents);
  const written = (value) => (value.isZero() ? '0.00' : value.toFixed(2));
  const agrees = fc.property(amount, amount, (a, b) => {
    const exact = new BigNumber(a);
    expect([plus(a, b), minus(a, b), exceeds(a, b)]).toEqual([
      written(exact.plus(b)),
      written(exact.minus(b)),
      exact.gt(b),
    ]);
    expect([plus(a, negate(a)), minus(a, a), fromCents(toCents(a))]).toEqual(['0.00', '0.00', a]);
  });
  fc.assert(agrees, { seed: 1, numRuns: 2_000 });
});

it.each([
  ['9999999999999.99', '9999999999999.99', '19999999999999.98'],
  ['90071992547409.91', '0.02', '90071992547409.93'],
  ['-999999999999.99', '-0.01', '-1000000000000.00'],
  ['0.10', '-0.11', '-0.01'],
])('adds %s and %s to the cent', (a, b, sum) => expect(plus(a, b)).toBe(sum));
