import type { Message } from '@fisc/client';

/** The names that are not just their own words run together. */
const LABELS: Readonly<Record<string, string>> = {
  id: 'ID',
  bfy: 'Budget year',
  fy: 'Fiscal year',
  writeoff: 'Write-off',
  boc: 'Object class',
  org: 'Organisation',
  ref: 'Reference',
  refLine: 'Ref. line',
  refItem: 'Ref. item',
  taxPercent: 'Tax %',
  category1099: '1099 category',
  tin: 'TIN',
  tinType: 'TIN type',
  tinLast4: 'TIN ends',
  tcc: 'TCC',
  ach: 'ACH',
  zip: 'ZIP',
  misc: 'Miscellaneous',
  interestBoc: 'Interest object class',
  softwareId: 'Software ID',
  companyId: 'Company ID',
  'asset.number': 'Asset number',
  'asset.description': 'What it is',
  'asset.division': 'Receiving division',
  beaCategory: 'BEA category',
  categoryBProgram: 'Category B program',
  procard: 'Purchase cards',
  lifeMonths: 'Life in months',
  current: 'Not yet late',
  days1to30: '1–30 days',
  days31to60: '31–60 days',
  days61to90: '61–90 days',
  over90: 'Over 90 days',
  APPR: 'Appropriation',
  APOR: 'Apportionment',
  ALOC: 'Allocation',
  ALLT: 'Allotment',
  SAIN: 'Object class plan',
};

function wordsOf(name: string): string {
  if (Object.hasOwn(LABELS, name)) return LABELS[name] ?? name;
  const words = name.replace(/[-_]|(?<=[a-z])(?=[A-Z\d])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A field's, column's or table's name as a heading: `dueDate` is "Due date". Of a dotted name, the last part. */
export const labelOf = (name: string): string =>
  wordsOf(Object.hasOwn(LABELS, name) ? name : name.slice(name.lastIndexOf('.') + 1));

/** The manuals' "edit" means to check, which nobody else would guess. */
export const verbInWords = (verb: string): string => (verb === 'edit' ? 'Check' : labelOf(verb));

const ACTIONS: Readonly<Record<string, string>> = { E: 'Enter', M: 'Modify', X: 'Cancel' };

export const actionInWords = (action: string): string => ACTIONS[action] ?? action;

export const SEVERITIES = {
  error: 'Error',
  overridable: 'Needs an override',
  warning: 'Warning',
  overridden: 'Overridden',
};

export const severityInWords = ({ severity, overridden }: Message): string =>
  SEVERITIES[overridden ? 'overridden' : severity];

/** "1,250". */
export const grouped = (count: number): string => count.toLocaleString('en-US');

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;
