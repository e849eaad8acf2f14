import { adjust, claimsAmong, freezeYear, markFiled, payClaim, reopenYear, startRun } from '@fisc/domain';
import { VOUCHERS } from '@fisc/projections';
import type { Step } from './given';
import { line } from './given-agency';
import { by, decided, posted, reference, seal } from './given-steps';

const address = { line1: '1 Quarry Road', city: 'Sampleton', state: 'TX', zip: '75001' };
const CATEGORIES = ['services', 'rents', 'royalties', 'other', 'medical', 'attorney-fees', 'attorney-proceeds'];
const UNCONTROLLED = { APPR: 'none', APOR: 'none', ALOC: 'none', ALLT: 'none' };

/** Money without limit, an object class named for each category, and two partnerships with all their details. */
export const payables: Step = (stage) =>
  [
    reference('USER', { user: 'tax', roles: ['tax'] }, { user: 'chief', roles: ['admin', 'controller'] }),
    reference('FUND', { bfy: 2026, fund: '01', lastYear: null, controls: UNCONTROLLED }),
    reference('BOCT', { boc: '4310' }, { boc: 'travel', category1099: 'services', reimbursement: true }),
    reference('BOCT', ...CATEGORIES.map((category1099) => ({ boc: category1099, category1099 }))),
    reference(
      'VEND',
      { vendor: 'ACME', name: 'Acme', tin: '000110001', ownership: 'partnership', address },
      { vendor: 'BOLTCO', name: 'Boltco', tin: '000220002', ownership: 'partnership', address },
    ),
  ].forEach((step) => step(stage));

export const acme = (patch) => reference('VEND', { vendor: 'ACME', ...patch });

/** Voucher NO-36-`number`, due today, with its amounts by object class. `goods` go on no 1099. */
export const bill =
  (number, amounts, more = {}): Step =>
  (stage) => {
    const lines = Object.entries(amounts).map(([boc, amount]) =>
      line(amount, { bfy: 2026, boc: boc === 'goods' ? '2600' : boc }),
    );
    posted({ id: `NO-36-${number}`, vendor: 'ACME', dueDate: stage.today, lines, ...more })(stage);
  };

/** A whole run in one command. It answers with the vendors that it skipped. */
export const payRun = (terms = {}) =>
  by('controller', (stage) => {
    const started = startRun(stage, { date: stage.today, through: stage.today, ...terms });
    stage.record(started);
    return claimsAmong(stage.rows.list(VOUCHERS, { status: 'open' }), started.data).flatMap((claim) => {
      const { fact, skip } = payClaim(stage.books, started.data, claim, { start: 0, soFar: undefined });
      if (fact) stage.record(fact);
      return skip ?? [];
    });
  });

/** A voucher, and a run that pays it. */
export const paid =
  (number, amounts, more = {}): Step =>
  (stage) => [bill(number, amounts, more)(stage), payRun()(stage)];

/** Voids the book's `nth` payment. */
export const voided = (nth) => posted({ id: `CX-36-${nth}`, payment: `${10_000_000 + nth}` });

const byTax = (decide) => by('tax', decided(decide));
export const adjusted = (adjustment, year = 2026) =>
  byTax((stage) => adjust(stage, year, { reason: 'Reviewed', ...adjustment }, seal));
export const recoded = (number, category, line = 1) => adjusted({ id: `NO-36-${number}`, line, category });
export const freeze = byTax((stage) => freezeYear(stage, 2026));
export const reopen = byTax((stage) => reopenYear(stage, 2026, 'A late invoice'));
export const file = byTax((stage) => markFiled(stage, 2026));
