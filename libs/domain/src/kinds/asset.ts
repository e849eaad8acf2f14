import { ASSET_FIELDS, type AssetOperation } from '../assets/asset';
import { assetChange } from '../assets/change';
import { soundAssetChange } from '../assets/checks';
import { assetHeader, priceAtCost } from '../assets/keying';
import { assetPostings } from '../assets/postings';
import { fundAvailable } from '../checks/fund-years';
import { postsNoAmounts } from '../checks/no-lines';
import { CODING_FIELDS } from '../coding';
import type { Proposal } from '../documents/proposal';
import { max, type Money, ZERO } from '../money';
import { present } from '../refusal';
import { ALWAYS, type Kind, wholeAmount } from './kind';

const acquisitionOf = ({ books, header }: Proposal): string[] =>
  books.asset(header.asset?.number ?? '')?.documents.slice(0, 1) ?? [];

/** The larger of one of its own amounts, before and after the entry. */
const own = ({ original, header }: Proposal, name: 'cost' | 'proceeds'): Money =>
  max(original?.header.asset?.[name] ?? ZERO, header.asset?.[name] ?? ZERO);

const wholeCost = (proposal: Proposal): Money => assetChange(proposal).before?.cost ?? ZERO;

function variant(operation: AssetOperation, { checks = [], ...more }: Partial<Kind>): Kind {
  return {
    name: 'asset',
    types: [],
    coding: () => CODING_FIELDS,
    takes: { header: ASSET_FIELDS[operation].map((name) => `asset.${name}` as const) },
    header: (subject) => assetHeader(operation, subject),
    restsOn: acquisitionOf,
    complete(posting, proposal) {
      const change = assetChange(proposal);
      const { number } = present(change.before ?? change.after, 'the asset of a sound entry');
      const postings = assetPostings(change, posting.lines[0]?.line ?? 1);
      return { ...posting, postings, asset: { number, after: change.after ?? null } };
    },
    checks: [soundAssetChange, fundAvailable({ obligates: () => false }), ...checks],
    ...more,
  };
}

const VARIANTS: Record<AssetOperation, Kind> = {
  acquire: variant('acquire', {
    lines: { holds: wholeAmount, account: () => ({ rule: 'none' }) },
    itemise: (keying) => priceAtCost(keying, { needsLine: true }),
    restsOn: undefined,
  }),
  better: variant('better', {
    itemise: (keying) => priceAtCost(keying, { needsLine: false }),
    size: (proposal) => own(proposal, 'cost'),
  }),
  transfer: variant('transfer', {
    size: wholeCost,
    approvingDivision: (proposal) => assetChange(proposal).after?.division,
    checks: [postsNoAmounts],
  }),
  dispose: variant('dispose', {
    size: (proposal) => max(wholeCost(proposal), own(proposal, 'proceeds')),
    checks: [postsNoAmounts],
  }),
};

/** Keeps the register of property. It moves no budget: the purchase did that. */
export const asset: Kind = {
  name: 'asset',
  types: [
    { code: 'FA', name: 'Asset acquisition', operation: 'acquire' },
    { code: 'FB', name: 'Asset betterment', operation: 'better' },
    { code: 'FT', name: 'Asset transfer', operation: 'transfer', approvals: ALWAYS },
    { code: 'FD', name: 'Asset disposal', operation: 'dispose' },
  ],
  coding: () => CODING_FIELDS,
  takes: { header: ['asset'] },
  variantFor: ({ operation }) => VARIANTS[operation ?? 'acquire'],
  checks: [],
};
