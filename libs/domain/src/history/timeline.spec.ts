import { act, create, given, line, ORDER, orderForm, save } from '../../../../test/support/given';
import { narrator } from './timeline';

const told = (...steps) =>
  given(...steps)
    .events.filter((event) => event.document === ORDER)
    .map(narrator());

it('tells what a save changed, field by field and line by line', () => {
  const [created, saved] = told(
    create(orderForm('0.00', { lines: [line('1.00'), line('2.00')] })),
    save(ORDER, orderForm('0.00', { description: 'Two pumps', lines: [line('1.50'), line('3.00', { line: 3 })] })),
  );
  expect(created).toMatchObject({ user: 'clerk', entry: ORDER, summary: 'Created (HELD)' });
  expect(saved.details).toEqual([
    'description: (none) → "Two pumps"',
    'Line 1 amount: 1.00 → 1.50',
    expect.stringMatching(/^Line 3 added: .*amount 3\.00/),
    expect.stringMatching(/^Line 2 removed: .*amount 2\.00/),
  ]);
});

it('tells what was posted', () => {
  expect(told(create(orderForm('875.00')), act('run', ORDER))[1]).toMatchObject({
    summary: 'Accepted, and posted to 2026-P05 as of 2026-02-10 (ACCPT)',
    details: expect.arrayContaining([
      'Line 1 obligated 875.00 in 2026 / 01 / 36 / SOILS / 2600',
      'Line 1 credit 480100 875.00',
    ]),
  });
});
