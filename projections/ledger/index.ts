import { impactOf, minus, plus, yearOf, ZERO, type LedgerLine } from '@fisc/domain';
import type { Projection } from '../projection';
import { code, date, defineTable, integer, money } from '../table';
import { noteYear } from '../years/table';

export const LEDGER_BALANCES = defineTable({
  name: 'GLBL',
  alias: 'ledger-balances',
  about: "Each account's debits and credits in each period. `balance` is that period's debits less its credits.",
  key: ['bfy', 'fund', 'account', 'period'],
  columns: { bfy: integer, fund: code, account: code, period: code, debit: money, credit: money, balance: money },
});

export const LEDGER_LINES = defineTable({
  name: 'GLDB',
  alias: 'ledger-lines',
  about: "The ledger's lines, each with the document line that brought it about.",
  key: ['position', 'sequence'],
  columns: {
    position: integer,
    sequence: integer,
    id: code,
    line: integer,
    date,
    period: code,
    bfy: integer,
    fund: code,
    account: code,
    debit: money,
    credit: money,
  },
});

/** So that a balance is written once, however many of a document's lines post to it. */
function byAccount(postings: readonly LedgerLine[]): Iterable<Omit<LedgerLine, 'line'>> {
  const sums = new Map<string, Omit<LedgerLine, 'line'>>();
  for (const posting of postings) {
    const { bfy, fund, account, debit, credit } = posting;
    const key = `${account} ${bfy} ${fund}`;
    const sum = sums.get(key);
    sums.set(
      key,
      sum ? { bfy, fund, account, debit: plus(sum.debit, debit), credit: plus(sum.credit, credit) } : posting,
    );
  }
  return sums.values();
}

export const ledger: Projection = {
  version: 1,
  tables: [LEDGER_BALANCES, LEDGER_LINES],
  apply({ event, rows }) {
    const { id, impact } = impactOf(event) ?? {};
    if (id === undefined || !impact) return;
    const { position } = event;
    const { effects, postings, date, period } = impact;
    // An allocation has no ledger lines, and still gives its year something to close.
    if (postings.length > 0 || effects.length > 0) noteYear(rows, yearOf(period));
    postings.forEach(({ line, bfy, fund, account, debit, credit }, index) => {
      rows.add(LEDGER_LINES, {
        position,
        sequence: index + 1,
        id,
        line,
        date,
        period,
        bfy,
        fund,
        account,
        debit,
        credit,
      });
    });
    for (const { bfy, fund, account, debit, credit } of byAccount(postings)) {
      const sums = rows.get(LEDGER_BALANCES, { bfy, fund, account, period });
      rows.put(LEDGER_BALANCES, {
        bfy,
        fund,
        account,
        period,
        debit: plus(sums?.debit ?? ZERO, debit),
        credit: plus(sums?.credit ?? ZERO, credit),
        balance: plus(sums?.balance ?? ZERO, minus(debit, credit)),
      });
    }
  },
};
