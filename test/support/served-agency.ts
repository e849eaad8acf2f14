import type { Served } from './served';
import { ok } from './served-user';

/** As the spec file began. Midnight may pass, so give it to a document that must be of this day. */
export const TODAY = new Date().toISOString().slice(0, 10);

/** The fiscal year of today, in a book whose year starts in October. */
export const YEAR = new Date().getUTCFullYear() + Number(new Date().getUTCMonth() >= 9);

export const CODING = { bfy: YEAR, fund: 'GEN', division: '10', org: '100', program: 'TRAILS', boc: '2520' };
export const VENDOR = { vendor: 'GRAVELCO', tin: '000731942', account: '880044172635' };

const REFERENCE = {
  FUND: [{ bfy: YEAR, fund: 'GEN', name: 'General fund' }],
  DVSN: [{ division: '10' }, { division: '20' }],
  ORGN: [{ org: '100' }],
  PGMT: [{ program: 'TRAILS', fund: 'GEN', division: '10', org: '100' }],
  BOCT: [{ boc: '2520', category1099: 'services' }, { boc: '4310' }],
  VEND: [
    {
      vendor: VENDOR.vendor,
      name: 'Example Gravel Company',
      tin: VENDOR.tin,
      tinType: 'EIN',
      ownership: 'partnership',
      address: { line1: '1 Example Road', city: 'Sampleton', state: 'KS', zip: '66000' },
      bank: { routing: '011000015', account: VENDOR.account, type: 'checking' },
    },
  ],
};

const USERS = [
  ...['clerk', 'controller', 'tax', 'auditor', 'analyst'].map((role) => ({ user: role, roles: [role] })),
  { user: 'approver', roles: ['approver'], approvalLevels: [1] },
];

/** An order with one line, which needs no approval. */
export const order = (id: string, amount: string | number, more: object = {}) => ({
  id,
  vendor: VENDOR.vendor,
  lines: [{ ...CODING, amount }],
  ...more,
});

/** Takes an entry through its approval, if it needs one, to acceptance. */
export async function accept(served: Served, form: object) {
  let entry = await served.as('clerk').enter(form, 'run');
  if (entry.status === 'PEND1') {
    await served.as('approver').act(entry.entry, 'approve');
    entry = await served.as('approver').act(entry.entry, 'run');
  }
  if (entry.status !== 'ACCPT') throw new Error(`Not accepted: ${JSON.stringify(entry)}`);
  return entry;
}

/** A made-up parks agency: a user named for each role, one vendor, and `budget` passed down to one allotment. */
export async function furnish(served: Served, budget = '100000.00'): Promise<Served> {
  for (const [table, rows] of Object.entries(REFERENCE)) {
    await ok(served.as('admin').put(`/v1/reference/${table}`, rows));
  }
  for (const user of USERS) await served.addUser(user);
  for (const code of ['AA', 'PA', 'BE', 'BL']) {
    await accept(served, { id: `${code}-10-BUDGET`, lines: [{ ...CODING, amount: budget }] });
  }
  return served;
}
