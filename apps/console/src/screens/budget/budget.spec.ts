import { daysBetween } from '../../data/days';
import { levelsNamedBy } from '../../data/levels';
import { BANDS, bandOf } from './ages';

it.each([
  ['2026-03-31', 'Up to 30 days'],
  ['2026-03-01', 'Up to 30 days'],
  ['2026-02-28', '31 to 60 days'],
  ['2025-03-31', '181 to 365 days'],
  ['2025-03-30', 'Over a year'],
])('on 31 March 2026, an order of %s is "%s"', (date, title) => {
  expect(BANDS[bandOf(daysBetween(date, '2026-03-31'))]?.title).toBe(title);
});

it('takes a blank organisation for part of a key, and an absent one for none', () => {
  const coding = { bfy: 2026, fund: '01', division: '36', program: 'SOILS' };
  expect(levelsNamedBy(coding)).toEqual(['APPR', 'APOR', 'ALOC']);
  expect(levelsNamedBy({ ...coding, org: '' })).toEqual(['APPR', 'APOR', 'ALOC', 'ALLT']);
});
