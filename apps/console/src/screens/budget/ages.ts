/** Each with the greatest age in it. */
export const BANDS = [
  { days: 30, title: 'Up to 30 days' },
  { days: 60, title: '31 to 60 days' },
  { days: 90, title: '61 to 90 days' },
  { days: 180, title: '91 to 180 days' },
  { days: 365, title: '181 to 365 days' },
  { days: Infinity, title: 'Over a year' },
];

export const bandOf = (age: number): number => BANDS.findIndex(({ days }) => age <= days);
