import type { DocumentForm, FormField } from '@fisc/client';

interface Guidance {
  /** The boxes of the header without which a new document is rejected. */
  readonly needs?: readonly string[];
  /** What its boxes do not tell. */
  readonly advice?: string;
}

const needs = ['vendor'];
const ASSET = ['asset.number'];
const BY_TYPE = 'Revenue and reimbursements need a source, and refunds an object class.';

/** By kind, or for an asset by operation. */
const GUIDANCE: Readonly<Record<string, Guidance | undefined>> = {
  obligation: { needs },
  voucher: { needs },
  disbursement: { needs },
  issue: { advice: 'Give the coding on a line and leave its amount blank: the items price it.' },
  estimate: { needs: ['reversalPeriod'] },
  void: { needs: ['payment'], advice: 'A void is final: it can be neither modified nor cancelled.' },
  bill: { needs, advice: `The vendor is the payer. ${BY_TYPE}` },
  receipt: { needs: ['deposit'], advice: `A line gives either a bill, or a type and its coding. ${BY_TYPE}` },
  acquire: { needs: [...ASSET, 'asset.cost'], advice: 'Give the coding on one line. Its amount follows the cost.' },
  better: { needs: ASSET, advice: 'The cost and salvage are what it adds. The life is the whole life.' },
  transfer: { needs: ASSET },
  dispose: { needs: ASSET },
  journal: { advice: 'Debits are positive and credits negative. They must balance in each fund.' },
};

const guidanceOn = ({ kind, operation }: DocumentForm): Guidance => GUIDANCE[operation ?? kind] ?? {};

export const isNeeded = (type: DocumentForm, { name, required }: FormField): boolean =>
  required === true || guidanceOn(type).needs?.includes(name) === true;

export function adviceOn(type: DocumentForm): string {
  const balance = type.balanced && 'The lines must add up to zero: what is moved from is negative.';
  return [guidanceOn(type).advice, balance].filter(Boolean).join(' ');
}
