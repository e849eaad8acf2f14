import {
  abs,
  CHART,
  isInChart,
  isNegative,
  parseTreasurySymbol,
  present,
  yearOf,
  ZERO,
  type AttributedBalance,
  type PeriodReports,
} from '@fisc/domain';
import { cents, code, defineLayout, number } from '../fixed-width/layout';
import { recordOf } from '../fixed-width/write';

const LAST_REPORTING_PERIOD = 12;

/** Shaped like GTAS's adjusted trial balance. docs/reports.md says how far the positions are confirmed. */
const BULK_RECORD = defineLayout('bulk record', 98, {
  fiscalYear: number(1, 4),
  reportingPeriod: number(5, 2),
  allocationAgency: code(7, 3),
  agency: code(10, 3),
  firstYear: code(13, 4),
  lastYear: code(17, 4),
  availabilityType: code(21, 1),
  mainAccount: code(22, 4),
  subAccount: code(26, 3),
  account: code(29, 6),
  amount: cents(35, 21),
  debitCredit: code(56, 1),
  beginEnd: code(57, 1),
  authorityType: code(58, 1),
  reimbursable: code(59, 1),
  apportionmentCategory: code(60, 1),
  categoryBProgram: code(61, 4),
  programReportCategory: code(65, 2),
  partner: code(67, 1),
  partnerAgency: code(68, 3),
  partnerMainAccount: code(71, 4),
  authorityYear: code(75, 3),
  availabilityTime: code(78, 1),
  beaCategory: code(79, 1),
  exchange: code(81, 1),
  custodial: code(82, 1),
  budgetImpact: code(83, 1),
  priorYearAdjustment: code(84, 1),
  disasterCode: code(89, 3),
});

/** A zero stands on its account's normal side. */
const isCredit = ({ account, amount }: AttributedBalance): boolean =>
  amount === ZERO ? isInChart(account) && CHART[account].normal === 'credit' : isNegative(amount);

export function bulkFileOf({ period, rows }: PeriodReports['treasury-file']): string {
  // Treasury has no P13: the year's adjustments go in with September.
  const when = {
    fiscalYear: yearOf(period),
    reportingPeriod: Math.min(Number(period.slice(6)), LAST_REPORTING_PERIOD),
  };
  const records = rows.map((row) =>
    recordOf(BULK_RECORD, {
      ...when,
      ...present(parseTreasurySymbol(row.treasurySymbol), `the parts of ${row.treasurySymbol}`),
      ...row,
      amount: abs(row.amount),
      debitCredit: isCredit(row) ? 'C' : 'D',
    }),
  );
  return records.map((record) => `${record}\r\n`).join('');
}
