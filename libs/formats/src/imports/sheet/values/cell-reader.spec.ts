import { csv, problem, read, VENDORS } from '../../../../../../test/support/given-sheets';
import { fromCents, spell } from '@fisc/domain';
import fc from 'fast-check';

/** Each cell's value, or its problem. */
async function column(heading, cells, options = {}) {
  const { parcels, problems } = await read(csv(`id,${heading}`, ...cells.map((it, at) => `M${at},"${it}"`)), options);
  return cells.map((_, at) => {
    const body = parcels.find(({ row }) => row === at + 2)?.body;
    return body?.[heading] ?? problems.find((text) => text.startsWith(`${at + 2}:`));
  });
}

it.each([
  [
    ['$1,234.50', '(80.00)', '80.00-', '-$5', '($ 1,000)', '−.5', '$ -'],
    '1234.50 -80.00 -80.00 -5.00 -1000.00 -0.50 0.00',
  ],
  [['1.234,50', '1.234', '1 234,5', '7'], '1234.50 1234.00 1234.50 7.00'],
  [['1,234', '0.5', '10.5000', '0.30000000000000004', '1.25050e+03'], '1234.00 0.50 10.50 0.30 1250.50'],
])('reads the amounts %j', async (cells, amounts) => expect(await column('total', cells)).toEqual(amounts.split(' ')));

it.each(['2,500', '50.005'])('lets no one stray decimal comma change %s a thousandfold', async (cell) => {
  expect(await column('total', ['1,25', cell, '300'])).toEqual(['1.25', problem(3, '--decimal'), '300.00']);
});

it.each([
  ['1.234', 'its column does not settle it. Give --decimal point or --decimal comma'],
  ['1,234', '--decimal'],
  ['1.23457E+11', 'scientific notation'],
  ['0.005', 'more than two decimals'],
  ['10000000000000', '10^13'],
  ...['(-5)', '1,23,456.00', '5 CR', '€5', '5%', '-', '1 2'].map((cell) => [cell, 'is not an amount']),
  ['#DIV/0!', 'error'],
])('does not guess at the amount %s', async (cell, words) =>
  expect(await column('total', [cell])).toEqual([problem(2, words)]),
);

it('names the odd ones in a column of mixed styles, and takes the user’s word', async () => {
  const cells = ['1.50', '2.50', '1,23', '1,234'];
  expect(await column('total', cells)).toEqual(['1.50', '2.50', problem(4, 'mixes'), problem(5, 'mixes')]);
  expect(await column('total', ['1.234', '1.50'], { decimal: 'comma' })).toEqual(['1234.00', problem(3, 'not fit')]);
});

it('reads any amount in either style', () =>
  fc.assert(
    fc.asyncProperty(fc.bigInt(1n - 10n ** 15n, 10n ** 15n - 1n), async (cents) => {
      const amount = fromCents(cents);
      const european = spell(amount).replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
      for (const cell of [spell(amount).replace(/^-(.*)/, '($$$1)'), european.replace(/^-(.*)/, '$1-')])
        expect(await column('total', [cell])).toEqual([amount]);
    }),
    { seed: 1, numRuns: 50 },
  ));

it.each([
  ...['2026/2/10', '20260210', '2026-02-10T23:30:00-06:00', 'Feb. 10, 2026', '10-Feb-26', '10FEB2026'],
  ...['Tuesday, February 10th, 2026', '10 February 2026 3:05 PM'],
])('reads the date %s', async (cell) => expect(await column('date', [cell])).toEqual(['2026-02-10']));

it('takes the order of day and month from the whole column, or from the user', async () => {
  expect(await column('date', ['2/10/26', '2/13/2026 0:00'])).toEqual(['2026-02-10', '2026-02-13']);
  expect(await column('date', ['02.10.2026', '13.02.2026'])).toEqual(['2026-10-02', '2026-02-13']);
  expect(await column('date', ['2/10/2026', '3/3/2026'])).toEqual([problem(2, '--date-format mdy or'), '2026-03-03']);
  expect(await column('date', ['2/10/2026'], { dateFormat: 'dmy' })).toEqual(['2026-10-02']);
  expect(await column('date', ['26/02/10'], { dateFormat: 'ymd' })).toEqual(['2026-02-10']);
  expect(await column('date', ['2/13/2026', '13/2/2026'])).toEqual([problem(2, 'mixes'), problem(3, 'mixes')]);
  expect(await column('date', ['2/30/2026', 'Feb 2026'])).toEqual([problem(2, 'not a date'), problem(3, 'not a date')]);
});

it('keeps codes as they are written, and names those that a spreadsheet has changed', async () => {
  expect(await column('vendor', ['007', '7', '=""007""', "'007", '1.23457E+11', '4-Mar'])).toEqual([
    ...['007', '7', '007', '007'],
    ...[problem(6, 'scientific'), problem(7, 'made a date')],
  ]);
});

it('reads flags, rates and several values in a cell', async () => {
  const file = csv('vendor,hold,percent,approvals', 'A,Yes,4.625,"0; 5,000.00"', 'B,N,5%,[]', 'C,maybe,,"0,5000"');
  expect(await read(file, {}, VENDORS)).toMatchObject({
    bodies: [
      { hold: true, percent: '4.625', approvals: ['0.00', '5000.00'] },
      { hold: false, percent: '5', approvals: [] },
    ],
    problems: [problem(4, 'not yes, no'), problem(4, 'semicolon')],
  });
});
