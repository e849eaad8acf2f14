import { yearOf } from '../calendar';
import { fault, type Message } from '../checks/messages';
import { isLive, withLines } from '../documents/document';
import type { Proposal } from '../documents/proposal';
import { LIMITS } from '../limits';
import { min, minus, plus, ZERO } from '../money';
import { present } from '../refusal';
import { type Asset, capitalCost, type Property } from './asset';
import { depreciationTo } from './depreciation';
import { operationOf, propertyOf } from './property';

/** An asset before and after an entry. There is none before its acquisition, or after that is cancelled. */
export interface AssetChange {
  readonly before?: Asset;
  readonly after?: Asset;
}

const field = 'asset.number';

function newDocumentObstacle({ type }: Proposal, number: string, asset?: Asset): Message | undefined {
  if (type.operation === 'acquire') {
    const text = `Asset ${number} was already acquired by ${asset?.documents[0] ?? ''}. Give another number.`;
    return asset && fault('DUPLICATE_ASSET', text, { field });
  }
  const refuse = (why: string): Message => fault('REFERENCE_INVALID', `Asset ${number} ${why}`, { field });
  if (!asset) return refuse('is not in FASM. Check the number, or run its acquisition first.');
  if (asset.status === 'disposed') {
    return refuse(`was disposed of by ${asset.documents.at(-1) ?? ''}. Check the number, or cancel that first.`);
  }
  if (asset.documents.length < LIMITS.assetDocuments || type.operation === 'dispose') return undefined;
  return refuse(`has ${LIMITS.assetDocuments} documents, which is the most. Modify one of them instead.`);
}

/** A disposal rests on all before it, a transfer on the one before it, and everything on the acquisition's standing. */
function amendmentObstacle({ books, entry: { id }, content, type }: Proposal, asset: Asset): Message | undefined {
  const resting = asset.documents.slice(asset.documents.indexOf(id) + 1).findLast((later) => {
    const operation = operationOf(books, later);
    if (operation === 'dispose') return true;
    return type.operation === 'transfer'
      ? operation === 'transfer'
      : type.operation === 'acquire' && content.action === 'X';
  });
  if (resting === undefined) return undefined;
  return fault(
    'REFERENCED',
    `${resting} has since acted on asset ${asset.number}, and rests on ${id}. Cancel it first.`,
  );
}

/** New terms that give less depreciation than was taken write the excess back at once. More waits for a close. */
function withAccounts({ books, content }: Proposal, property: Property, before?: Asset): Asset {
  const { depreciation = ZERO, depreciatedThrough = null, booked = {} } = before ?? {};
  const [fy, added] = [yearOf(content.period), minus(capitalCost(property), capitalCost(before))];
  const asset: Asset = {
    ...property,
    depreciation,
    depreciatedThrough,
    booked: added === ZERO ? booked : { ...booked, [fy]: plus(booked[fy] ?? ZERO, added) },
  };
  if (depreciatedThrough === null) return asset;
  const allowed = depreciationTo(asset, depreciatedThrough, books.settings().fiscalYearStartMonth);
  return { ...asset, depreciation: min(depreciation, allowed) };
}

/** What an entry would do to its asset, or what is in the way. It gives neither where another check has the fault. */
export function assetChange(proposal: Proposal): AssetChange & { readonly obstacle?: Message } {
  const { books, entry, content, original, header, changes } = proposal;
  const isNew = content.action === 'E';
  if (isNew ? isLive(books.document(entry.id)) : !original) return {};
  const number = header.asset?.number;
  if (number === undefined) return { obstacle: fault('REQUIRED', 'The asset needs a number.', { field }) };

  const before = books.asset(number);
  const obstacle = isNew
    ? newDocumentObstacle(proposal, number, before)
    : amendmentObstacle(proposal, present(before, `asset ${number}`));
  if (obstacle) return { obstacle };

  const changed = changes.map((change) => change.after);
  const own = { id: entry.id, header, lines: withLines(original?.lines ?? [], changed) };
  const documents = [...(before?.documents ?? []), ...(isNew ? [own.id] : [])]
    .map((id) => (id === own.id ? own : present(books.document(id), id)))
    .filter((document) => document.header.state === 'live');
  const property = propertyOf(books, number, documents);
  return { before, after: property && withAccounts(proposal, property, before) };
}
