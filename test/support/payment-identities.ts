import assert from 'node:assert/strict';
import { cents, sum, within } from './row-sums';

const one = (rows, key) => within(rows, key)[0];
const yearOf = (date) => Number(date.slice(0, 4));
const sorted = (rows) => Array.from(rows, (row) => row.join(' ')).sort();

/** The rows of CHKL whose payment stands, each with its payment's date. */
const standing = (tables) =>
  within(tables.CHKH, { status: 'paid' }).flatMap(({ payment, date }) =>
    within(tables.CHKL, { payment }).map((row) => ({ ...row, date })),
  );

/** The interest that stands paid, each on the coding of its voucher's first line. */
export const interestCharges = (tables) =>
  standing(tables).map(({ id, interest }) => ({ ...one(tables.PVLT, { id }), boc: '4310', amount: interest }));

export function paymentsAgree(tables) {
  for (const { payment, vendor, amount, interest, withheld } of tables.CHKH) {
    const lines = within(tables.CHKL, { payment });
    const [gross, earned, kept] = ['amount', 'interest', 'withheld'].map((column) => sum(lines, column));
    assert.deepEqual([amount, interest, withheld].map(cents), [gross + earned - kept, earned, kept], payment);
    assert.ok(gross > 0n && kept >= 0n && cents(amount) >= 0n, `payment ${payment} to ${vendor} is below zero`);
  }
  for (const { run, payments, amount } of tables.PAYR) {
    const made = within(tables.CHKH, { run });
    assert.deepEqual([payments, cents(amount)], [made.length, sum(made, 'amount')], run);
  }
  const figures = (rows) => sorted(rows.map(({ id, amount }) => [id, amount]));
  assert.deepEqual(figures(within(tables.PVHT, { status: 'paid' })), figures(standing(tables)), 'the paid vouchers');
}

function paidLines(tables) {
  const linesOf = ({ id, entered, header, lines }, date, interest = '0.00') =>
    [...lines, ...(interest === '0.00' ? [] : [{ line: 0, amount: interest }])].map((line) => ({
      year: yearOf(date),
      id,
      line: line.line,
      vendor: header.vendor,
      amount: line.amount,
      chosen: one(tables.T99A, { id, line: line.line, entered })?.category ?? line.category1099,
      objectClass: line.coding ? one(tables.BOCT, { boc: line.coding.boc }) : { category1099: 'interest' },
    }));
  const documents = tables.DOCS.map((row) => row.document);
  return [
    ...standing(tables).flatMap(({ id, date, interest }) => linesOf(one(documents, { id }), date, interest)),
    ...documents
      .filter(({ header }) => header.kind === 'disbursement' && header.state === 'live')
      .flatMap((document) => linesOf(document, document.header.date)),
    // No other table has what was paid elsewhere.
    ...tables.T99L.filter(({ id }) => id.startsWith('ADJ-')),
  ];
}

function judged(line, { cardIssuer, ownership }) {
  const { chosen, objectClass } = line;
  const category = chosen ?? objectClass.category1099 ?? 'none';
  const fits = [
    cardIssuer,
    ownership === 'foreign',
    chosen,
    category === 'none',
    objectClass?.reimbursement && ownership === 'employee',
    ['government', 'exempt'].includes(ownership),
    ownership === 'corporation' && !/^(medical|attorney)/.test(category),
    true,
  ];
  const rule = fits.findIndex(Boolean) + 1;
  return { ...line, category, rule, included: rule === 8 || (rule === 3 && chosen !== 'none') };
}

function boxesFrom(tables, lines) {
  const entries = lines.flatMap(({ year, id, line, vendor, amount, category, included }) => {
    const { withheld, withheldUnder } = one(tables.T99L, { year, id, line });
    const ruleIn = (year) => one(tables.BOXT, { year, category: included ? category : withheldUnder });
    const rule = ruleIn(year) ?? ruleIn(year - 1);
    if (!rule) return [];
    const tin = one(tables.T99T, { year, vendor }).correction?.tin ?? one(tables.VEND, { vendor }).record.tin;
    const entry = { ...rule, year, vendor, payee: tin?.cipher ?? vendor };
    return [
      ...(included ? [{ ...entry, amount }] : []),
      ...(withheld === '0.00' ? [] : [{ ...entry, box: '4', amount: withheld }]),
    ];
  });
  const distinct = new Map(entries.map((each) => [[each.year, each.payee, each.form, each.box].join(), each]));
  const boxes = [...distinct.values()].map(({ year, payee, form, box, threshold }) => {
    const [own, withheld] = [box, '4'].map((box) => within(entries, { year, payee, form, box }));
    const amount = sum(own, 'amount');
    const reportable = amount > 0n && (amount >= cents(threshold) || sum(withheld, 'amount') > 0n);
    return [year, form, box, [...new Set(own.map((each) => each.vendor))].sort(), amount, reportable];
  });
  return sorted(boxes);
}

/** Works out the 1099s of every year that is not frozen, from the payments and today's reference data. */
export function workingSetAgrees(tables) {
  const moving = (rows) => rows.filter(({ year }) => !one(tables.T99Y, { year, frozen: true }));
  const lines = moving(paidLines(tables)).map((line) => judged(line, one(tables.VEND, { vendor: line.vendor })));
  const shown = (rows) =>
    sorted(
      rows.map((row) => [row.year, row.id, row.line, row.vendor, row.amount, row.rule, row.included && row.category]),
    );
  assert.deepEqual(shown(moving(tables.T99L)), shown(lines), 'T99L');
  assert.equal(sum(tables.T99L, 'withheld'), sum(standing(tables), 'withheld'), 'the tax withheld');

  const boxes = moving(tables.T99F).map((row) => [
    row.year,
    row.form,
    row.box,
    row.vendors,
    cents(row.amount),
    row.reportable,
  ]);
  assert.deepEqual(sorted(boxes), boxesFrom(tables, lines), 'T99F');
}
