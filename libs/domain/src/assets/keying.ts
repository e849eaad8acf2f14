import { fault, type Message } from '../checks/messages';
import type { DocumentHeader } from '../documents/document';
import type { Keying, Subject } from '../documents/proposal';
import { type Itemisation, NO_ITEMS } from '../items/item';
import type { Content } from '../lifecycle/entry';
import { type Money, plus, spell, ZERO } from '../money';
import { ASSET_AMOUNTS, ASSET_FIELDS, type AssetOperation, type AssetParticulars } from './asset';

/** The cost, or the difference in it. An M may give that on its line alone, as it would on any other document. */
function costKeyed({ content: { action, asset, lines } }: Keying): Money | undefined {
  return asset?.cost ?? (action === 'M' ? lines[0]?.amount : undefined);
}

/** Where a transfer sends its asset. Its first line may say so, as on any other document. */
export const destinationOf = ({ asset, lines: [line] }: Content): Pick<AssetParticulars, 'division' | 'org'> => ({
  division: asset?.division ?? line?.division,
  org: asset?.org ?? line?.org,
});

/** A document's particulars after an entry, and the threshold that was in force at its E. */
export function assetHeader(operation: AssetOperation, subject: Subject): Partial<DocumentHeader> {
  const old = subject.original?.header;
  const given = { ...subject.content.asset, cost: costKeyed({ ...subject, content: subject.entry.content }) };
  for (const name of ASSET_AMOUNTS) given[name] &&= plus(old?.asset?.[name] ?? ZERO, given[name]);
  if (operation === 'transfer') Object.assign(given, destinationOf(subject.content));
  given.number = old?.asset?.number ?? given.number;
  const fields = ASSET_FIELDS[operation];
  const asset: AssetParticulars = Object.fromEntries(fields.map((name) => [name, given[name] ?? old?.asset?.[name]]));
  if (!fields.includes('cost')) return { asset };
  return { asset, capitalThreshold: old?.capitalThreshold ?? subject.books.settings().capitalThreshold };
}

/** Puts the cost on the entry's one line, where totals and batch tickets see it. Only an acquisition keeps the line. */
export function priceAtCost(keying: Keying, { needsLine }: { needsLine: boolean }): Itemisation {
  const { content, original } = keying;
  const cost = costKeyed(keying) ?? (content.action === 'M' ? ZERO : undefined);
  const [given] = content.lines;
  const line = original?.lines[0]?.line ?? given?.line ?? 1;
  const faults: Message[] = [];
  const priced = (lines = content.lines): Itemisation => ({ lines, faults, changes: NO_ITEMS, isPriced: !!cost });
  if (content.action === 'X' || (needsLine && !original && !given)) return priced();

  const other = content.lines.find((each) => each.line !== line);
  if (other) {
    const text = `An asset has one coding, on line ${line}. Remove line ${other.line}.`;
    faults.push(fault('CODING_MISMATCH', text, { line: other.line }));
  } else if (cost && given?.amount !== undefined && given.amount !== ZERO && given.amount !== cost) {
    const text =
      `Line ${line} gives ${spell(given.amount)}, and the asset's cost is given as ${spell(cost)}. ` +
      'Leave the amount out, or correct either.';
    faults.push(fault('TOTAL_MISMATCH', text, { line, field: 'amount' }));
  }
  return priced([
    { ...given, line, amount: cost },
    ...content.lines.slice(1).filter((each) => each.line === given?.line),
  ]);
}
