import { outsideDivision } from '../checks/divisions';
import { codeFault, fault, type Message } from '../checks/messages';
import type { Proposal } from '../documents/proposal';
import { netOf } from '../lifecycle/entry';
import { exceeds, isNegative, spell, ZERO } from '../money';
import { present } from '../refusal';
import { type Asset, ASSET_AMOUNTS, ASSET_FIELDS, type AssetField, type AssetParticulars } from './asset';
import { assetChange } from './change';
import { destinationOf } from './keying';

const at = (name: AssetField): { field: string } => ({ field: `asset.${name}` });

function* soundParticulars({ books, entry, content, type, original, header }: Proposal): Iterable<Message> {
  const { action, asset: given = {} } = content;
  if (action === 'X' || (action === 'M' && !original)) return;
  const isOfLifeAlone = !!header.asset?.lifeMonths && netOf(entry.content) === ZERO;
  const isCosted = type.operation === 'acquire' || (type.operation === 'better' && !isOfLifeAlone);
  if (isCosted && header.asset?.cost === undefined) yield fault('REQUIRED', 'The asset needs a cost.', at('cost'));
  for (const name of ASSET_AMOUNTS) {
    const amount = header.asset?.[name];
    if (amount === undefined || !isNegative(amount)) continue;
    yield fault('NEGATIVE_AMOUNT', `The ${name} would stand at ${spell(amount)}. It must be zero or more.`, at(name));
  }
  const { division, org } = type.operation === 'transfer' ? destinationOf(content) : given;
  for (const [name, table, code] of [
    ['division', 'DVSN', division],
    ['org', 'ORGN', org],
  ] as const) {
    if (!code) continue;
    const row = books.reference(table, { division: code, org: code });
    if (!row?.active) yield codeFault(row, table, code, at(name));
  }
}

/** A field that the type does not set may be repeated. Any other value would be lost unseen. */
function* onlyItsOwn({ content, type, original }: Proposal, asset: Asset): Iterable<Message> {
  if (content.action === 'X') return;
  const own = ASSET_FIELDS[present(type.operation, 'an operation')];
  const standing: Partial<Record<AssetField, unknown>> = asset;
  for (const [name, value] of Object.entries(content.asset ?? {}) as [AssetField, AssetParticulars[AssetField]][]) {
    const isOwn = own.includes(name) && !(original && name === 'number');
    if (isOwn || value === undefined || value === standing[name]) continue;
    const text =
      `This ${type.code} cannot make the ${name} of asset ${asset.number} "${value}". ` +
      'Leave it out, or use the document that does.';
    yield fault('CODING_MISMATCH', text, at(name));
  }
}

function* depreciable({ header }: Proposal, asset: Asset): Iterable<Message> {
  const { number, cost, salvage, capitalised } = asset;
  if (exceeds(salvage, cost) && !isNegative(cost) && header.asset?.cost !== undefined) {
    const text = `Asset ${number} would have a salvage value of ${spell(salvage)}, above its cost of ${spell(cost)}. Lower it.`;
    yield fault('SALVAGE_OVER_COST', text, at('salvage'));
  }
  for (const name of ['lifeMonths', 'inService'] as const) {
    if (!capitalised || asset[name] !== null) continue;
    yield fault('REQUIRED', `At ${spell(cost)}, asset ${number} is capitalised, so it needs ${name}.`, at(name));
  }
}

export function* soundAssetChange(proposal: Proposal): Iterable<Message> {
  yield* soundParticulars(proposal);
  const { before, after, obstacle } = assetChange(proposal);
  if (obstacle) yield obstacle;
  const asset = before ?? after;
  if (asset) yield* onlyItsOwn(proposal, asset);
  if (before) yield* outsideDivision(proposal, [before.division], `Asset ${before.number} is`, at('number'));
  if (after) yield* depreciable(proposal, after);

  const { action, date } = proposal.content;
  if (before && action === 'E' && date < before.acquired) {
    const text = `The date ${date} is before asset ${before.number} was acquired, on ${before.acquired}. Give that day or a later one.`;
    yield fault('BEFORE_ORIGINAL', text, { field: 'date' });
  }
}
