import { fundAvailable } from '../checks/fund-years';
import { fault, type Message } from '../checks/messages';
import type { LineChange, Proposal } from '../documents/proposal';
import { CHART, CONTROL_ACCOUNTS, isInChart, setOf } from '../ledger/accounts';
import { type Money, plus, spell, ZERO } from '../money';
import { ALWAYS, type Kind, wholeAmount } from './kind';

const MOST_NAMED = 5;

function* freeAccounts({ changes }: Proposal): Iterable<Message> {
  for (const { line, coding } of changes.flatMap(({ before, after }) => (before ? [] : after))) {
    const { account = '' } = coding;
    const at = { line, field: 'account' };
    if (!isInChart(account)) {
      yield fault('UNKNOWN_CODE', `Account ${account} is not in ACCT. Give one of its six-digit numbers.`, at);
    } else if (CONTROL_ACCOUNTS[account] !== undefined) {
      const text =
        `Line ${line} posts to ${account}, ${CHART[account].title}, which must agree with table ` +
        `${CONTROL_ACCOUNTS[account]}. Enter or change the document behind the balance instead.`;
      yield fault('CONTROL_ACCOUNT', text, at);
    }
  }
}

/** What the lines leave in each fund's set of accounts, in words. */
function gapsIn(changes: readonly LineChange[], nameOf: (account: string) => string | undefined): string | undefined {
  const nets = new Map<string, Money>();
  for (const { after, difference } of changes) {
    const { bfy, fund, account = '' } = after.coding;
    const name = nameOf(account);
    if (name === undefined) continue;
    const set = `the ${name} accounts of fund ${fund} of ${bfy}`;
    nets.set(set, plus(nets.get(set) ?? ZERO, difference));
  }
  const gaps = [...nets].filter(([, net]) => net !== ZERO).map(([set, net]) => `${spell(net)} in ${set}`);
  if (gaps.length === 0) return undefined;
  return gaps.slice(0, MOST_NAMED).join(' and ') + (gaps.length > MOST_NAMED ? ', and more' : '');
}

function* balancedSets({ content, changes }: Proposal): Iterable<Message> {
  // A line that cannot be made out has its own message, and leaves the sums unknown.
  if (changes.length < content.lines.length || !changes.every(({ after }) => isInChart(after.coding.account ?? '')))
    return;
  const gaps = gapsIn(changes, (account) => (setOf(account) === 'budgetary' ? 'budgetary' : 'proprietary'));
  if (gaps !== undefined) {
    yield fault('NOT_BALANCED', `The lines leave ${gaps}. Each must add up to zero.`);
    return;
  }
  const stray = gapsIn(changes, (account) => (setOf(account) === 'memorandum' ? 'memorandum' : undefined));
  if (stray === undefined) return;
  const text = `The lines leave ${stray}, so tie point T2 will fail. Offset a memorandum account with another.`;
  yield fault('NOT_BALANCED', text, { severity: 'warning' });
}

/** Posts straight to the ledger, debit positive. It moves no budget. */
export const journal: Kind = {
  name: 'journal',
  types: [{ code: 'JV', name: 'Journal voucher', reference: 'none', approvals: ALWAYS }],
  coding: () => ['bfy', 'fund', 'account'],
  needs: () => ['fund', 'account'],
  lines: { holds: wholeAmount, account: () => ({ rule: 'journal' }) },
  checks: [freeAccounts, balancedSets, fundAvailable({ obligates: () => false })],
};
