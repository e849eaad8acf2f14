import { monthOf } from './fiscal-year';

it.each([
  ['2027-P01', '2027-P03', 'October 2026'],
  ['2027-P12', '2027-P03', 'September 2027'],
  ['2026-P12', '2027-P03', 'September 2026'],
  ['2027-P01', '2027-P06', 'July 2026'],
  ['2027-P01', '2026-P12', 'January 2027'],
  ['2027-P13', '2027-P03', 'Year-end adjustments'],
])('names %s, when 31 December 2026 is in %s', (period, current, month) => {
  expect(monthOf(period, { today: '2026-12-31', period: current })).toBe(month);
});
