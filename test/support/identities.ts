import assert from 'node:assert/strict';
import { TABLES } from '@fisc/projections';
import { layoutOf } from '../../libs/engine/src/store/layout';
import { assetsAgree } from './asset-identities';
import { interestCharges, paymentsAgree, workingSetAgrees } from './payment-identities';
import { collections, receivablesAgree } from './receivable-identities';
import { itemsAgree } from './purchasing-identities';
import { cents, sum, within } from './row-sums';
import { typesAgree } from './type-identities';
import { hasLapsed, yearsAgree } from './year-identities';

/** Every row of every table, hidden columns and all, by the table's name. */
export async function allRows(store) {
  const entries = TABLES.map(async (table) => {
    const { versions } = await store.tables.select(table, {
      where: {},
      columns: Object.keys(table.columns),
      limit: 1e6,
    });
    return [table.name, versions.map(({ row }) => row)];
  });
  return Object.fromEntries(await Promise.all(entries));
}

const asInSqlite = (value) => (typeof value === 'boolean' ? Number(value) : value);

/** What is stored, with the old versions and the positions that date them. */
export async function storedRows(store) {
  const entries = TABLES.flatMap((table) => [layoutOf(table).present, layoutOf(table).past]).map(
    async ({ name, key }) => {
      const sql = `SELECT * FROM "${name}" ORDER BY ${key.map((column) => `"${column.name}"`).join()}`;
      return [name, (await store.database.read({ sql, values: [] })).map((row) => row.map(asInSqlite).join('|'))];
    },
  );
  return Object.fromEntries(await Promise.all(entries));
}

const LEVELS = Object.entries({
  APPR: ['bfy', 'fund'],
  APOR: ['bfy', 'fund'],
  ALOC: ['bfy', 'fund', 'division'],
  ALLT: ['bfy', 'fund', 'division', 'org', 'program'],
  SAIN: ['bfy', 'fund', 'division', 'org', 'program', 'boc'],
});

function openItemsAgree(tables) {
  const referencing = tables.DOCS.filter(({ document }) => document.header.state === 'live').flatMap(
    (row) => row.document.lines,
  );
  for (const line of [...tables.REQL, ...tables.OBLL]) {
    const draws = within(referencing, { ref: line.id, refLine: line.line });
    const left = cents(line.amount) - sum(draws, 'amount');
    const isReleased = tables.REQL.includes(line) && hasLapsed(tables, line);
    const outstanding = isReleased || draws.some((draw) => draw.final) || left < 0n ? 0n : left;
    const name = `${line.id} line ${line.line}`;
    assert.deepEqual([cents(line.used), cents(line.outstanding)], [sum(draws, 'amount'), outstanding], name);
    assert.ok(cents(line.used) >= 0n && cents(line.amount) >= 0n, `${name} is below zero`);
  }
  for (const [headers, lines] of [
    [tables.REQH, tables.REQL],
    [tables.OBLH, tables.OBLL],
    [tables.PVHT, tables.PVLT],
  ]) {
    for (const header of headers)
      assert.equal(cents(header.amount), sum(within(lines, { id: header.id }), 'amount'), header.id);
  }
}

function budgetsAgree(tables) {
  const billed = [...tables.PVLT, ...interestCharges(tables)];
  const [refunds, reimbursements] = [collections(tables, 'RF'), collections(tables, 'RM')];
  LEVELS.forEach(([level, fields], depth) => {
    for (const row of tables[level]) {
      const key = Object.fromEntries(fields.map((field) => [field, row[field]]));
      const [journal, detail] = [within(tables.JVLT, { ...key, account: null }), within(tables.SPDX, key)];
      const undelivered = sum(within(journal, { type: 'UN' }), 'amount');
      const spent = {
        committed: sum(within(tables.REQL, key), 'outstanding'),
        obligated: sum(within(tables.OBLL, key), 'outstanding') + undelivered,
        expended:
          sum(within(billed, key), 'amount') +
          sum(journal, 'amount') -
          undelivered -
          sum(within(refunds, key), 'amount'),
      };
      const distributed = sum(within(tables[LEVELS[depth + 1]?.[0]] ?? [], key), 'budgeted');
      const reimbursed = level === 'SAIN' ? 0n : sum(within(reimbursements, key), 'amount');
      const available = cents(row.budgeted) + reimbursed - spent.committed - spent.obligated - spent.expended;
      const budgeted = sum(within(tables.BUDL, { ...key, level }), 'amount');
      const expected = {
        ...spent,
        budgeted,
        reimbursed,
        distributed,
        available,
        undistributed: cents(row.budgeted) - distributed,
      };
      const name = `${level} ${Object.values(key).join(' ')}`;
      for (const [figure, amount] of Object.entries(expected))
        assert.equal(cents(row[figure]), amount, `${name}: ${figure}`);
      for (const [figure, amount] of Object.entries(spent))
        assert.equal(sum(detail, figure), amount, `${name}: SPDX ${figure}`);
    }
  });
}

/** The debits and credits of each fund's account in each period. */
function turnover(rows) {
  const totals = new Map();
  for (const { bfy, fund, account, period, debit, credit } of rows) {
    const key = [bfy, fund, account, period].join(' ');
    const [debits, credits] = totals.get(key) ?? [0n, 0n];
    totals.set(key, [debits + cents(debit), credits + cents(credit)]);
  }
  return totals;
}

function ledgerAgrees(tables) {
  const unpaid = new Set(within(tables.PVHT, { status: 'open' }).map((row) => row.id));
  for (const { bfy, fund, committed, obligated } of tables.APPR) {
    const key = { bfy, fund };
    const balance = (accounts: RegExp) =>
      sum(
        within(tables.GLBL, key).filter((row) => accounts.test(row.account)),
        'balance',
      );
    const owed = [
      ...within(tables.PVLT, key).filter((line) => unpaid.has(line.id)),
      ...within(tables.JVLT, { ...key, type: 'DE' }),
    ];
    assert.deepEqual(
      [balance(/^4/), balance(/^[^4]/), -balance(/^470000/), -balance(/^48[078]100/), -balance(/^211000/)],
      [0n, 0n, cents(committed), cents(obligated), sum(owed, 'amount')],
      `the ledger of ${bfy} ${fund}`,
    );
  }
  assert.deepEqual(turnover(tables.GLBL), turnover(tables.GLDB));
}

/** Fund OPS's control varies at the allotment; everywhere else that is under full control, only interest overspends. */
function nothingIsOverspent(tables) {
  const charges = interestCharges(tables);
  for (const row of [...tables.APPR, ...tables.APOR, ...tables.ALOC]) {
    const interest = sum(within(charges, { bfy: row.bfy, fund: row.fund }), 'amount');
    assert.ok(cents(row.available) + interest >= 0n && cents(row.undistributed) >= 0n, `${row.fund} is overspent`);
  }
}

/** Works every balance out again from the documents' lines. */
export function assertIdentities(tables) {
  for (const agree of [
    openItemsAgree,
    itemsAgree,
    budgetsAgree,
    ledgerAgrees,
    nothingIsOverspent,
    assetsAgree,
    paymentsAgree,
    workingSetAgrees,
    receivablesAgree,
    typesAgree,
    yearsAgree,
  ])
    agree(tables);
}
