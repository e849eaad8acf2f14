import { yearOf } from '../calendar';
import { fault, type Message } from '../checks/messages';
import type { CodingPart } from '../coding';
import type { EntryLine } from '../lifecycle/entry';
import { isPositive, negate, plus, ZERO, type Money } from '../money';
import { isLive, lineOf, type DocumentLine } from './document';
import { codingFaults, ownCoding } from './line-coding';
import { typeFault } from './line-type';
import type { LineChange, Subject } from './proposal';

/** Yields the faults that it meets on the way to its result. */
type Resolving<Result> = Generator<Message, Result>;

type Charge = Pick<DocumentLine, 'coding' | 'type'> & { readonly isWhole: boolean };

type Lines = Record<'changes' | 'sketches', LineChange[]>;

const finalOf = ({ kind }: Subject, { final }: EntryLine): boolean | undefined =>
  kind.drawsOn?.isOwed ? undefined : final;

/** A line taken to zero, by an X or a reversal. */
export function emptied(line: DocumentLine): LineChange {
  return { before: line, after: { ...line, amount: ZERO }, difference: negate(line.amount) };
}

/** Works out what each line of an E or M stands for: its coding, its reference and its amount afterwards. */
export function resolveLines(subject: Subject): Lines & { faults: Message[] } {
  const lines: Lines = { changes: [], sketches: [] };
  const faults = subject.kind.lines ? [...resolveEach(subject, lines)] : [];
  return { changes: lines.changes, sketches: lines.sketches, faults };
}

function* resolveEach(subject: Subject, { changes, sketches }: Lines): Resolving<void> {
  const { content, original, isPriced } = subject;
  const seen = new Set<number>();
  for (const given of content.lines) {
    const { line, amount } = given;
    if (amount === undefined && isPriced)
      yield fault('REQUIRED', `Line ${line} needs an amount.`, { line, field: 'amount' });
    const isTwin = seen.has(line);
    if (isTwin) yield fault('DUPLICATE_LINE', `Line ${line} is there twice. Give each line its own number.`, { line });
    seen.add(line);
    // Without its document, there is no telling an M's new lines from its known ones.
    if (content.action === 'M' && !original) continue;

    const known = original && lineOf(original, line);
    const into = isTwin || amount === undefined ? sketches : changes;
    if (known) {
      into.push(yield* changeLine(subject, given, known, amount ?? ZERO));
      continue;
    }
    const charge = yield* chargeOf(subject, given);
    if (charge) (charge.isWhole ? into : sketches).push(addLine(subject, given, charge, amount ?? ZERO));
  }
}

function chargeOf(subject: Subject, given: EntryLine): Resolving<Charge | undefined> {
  const references = given.ref !== undefined || given.refLine !== undefined || subject.type.reference === 'required';
  return references ? inheritedCharge(subject, given) : ownCharge(subject, given);
}

function addLine(subject: Subject, given: EntryLine, { coding, type }: Charge, amount: Money): LineChange {
  const { line, description, category1099, ref, refLine } = given;
  const final = finalOf(subject, given);
  const after = { line, coding, amount, description, type, category1099, ref, refLine, final };
  const [{ original }, year] = [subject, yearOf(subject.content.period)];
  const isLater = original !== undefined && yearOf(original.header.period) !== year;
  return { after: isLater ? { ...after, addedIn: year } : after, difference: amount };
}

function* changeLine(
  subject: Subject,
  given: EntryLine,
  before: DocumentLine,
  difference: Money,
): Resolving<LineChange> {
  const { books, kind, type } = subject;
  const { line } = given;
  const kept = { ...before.coding, ref: before.ref, refLine: before.refLine, type: before.type };
  for (const field of [...kind.coding(type, before.type), 'ref', 'refLine', 'type'] as const) {
    if (given[field] === undefined || given[field] === kept[field]) continue;
    const text =
      `Line ${line} has ${field} "${kept[field] ?? ''}", which a modification cannot change to "${given[field]}". ` +
      'Lower this line and add a new one.';
    yield fault('CODING_MISMATCH', text, { line, field });
  }
  if (isPositive(difference) && before.ref === undefined) yield* codingFaults(books, before.coding, line);

  const after: DocumentLine = {
    ...before,
    amount: plus(before.amount, difference),
    description: given.description ?? before.description,
    category1099: given.category1099 ?? before.category1099,
    final: finalOf(subject, given) ?? before.final,
  };
  return { before, after, difference };
}

function* ownCharge(subject: Subject, given: EntryLine): Resolving<Charge> {
  const { lineTypes } = subject.kind;
  const mistyped = lineTypes && typeFault(lineTypes, given);
  if (mistyped) yield mistyped;
  const { coding, isWhole } = yield* ownCoding(subject, mistyped ? { ...given, type: undefined } : given);
  return { coding, type: mistyped ? undefined : given.type, isWhole };
}

function* inheritedCharge(subject: Subject, given: EntryLine): Resolving<Charge | undefined> {
  const source = referencedLine(subject, given);
  if ('code' in source) {
    yield source;
    return undefined;
  }
  const { kind } = subject;
  const { coding } = source;
  const type = kind.lineTypes ? source.type : given.type;
  for (const field of kind.coding(subject.type, type))
    if (given[field] !== undefined && given[field] !== coding[field]) yield notInherited(given, field, coding[field]);
  if (given.type !== undefined && given.type !== type) yield notInherited(given, 'type', type);
  return { coding, type, isWhole: true };
}

function notInherited(given: EntryLine, field: CodingPart | 'type', inherited: string | number = ''): Message {
  const { line } = given;
  const text =
    `Line ${line} gives ${field} "${given[field] ?? ''}", and the line that it references has "${inherited}". ` +
    'Leave the coding out: it is inherited.';
  return fault('CODING_MISMATCH', text, { line, field });
}

function referencedLine({ books, type, kind }: Subject, { line, ref, refLine }: EntryLine): DocumentLine | Message {
  const invalid = (why: string, field = 'ref'): Message =>
    fault('REFERENCE_INVALID', `Line ${line} ${why}`, { line, field });

  const wanted = kind.drawsOn?.name;
  if (wanted === undefined || type.reference === 'none') {
    return invalid(`cannot reference anything: type ${type.code} allows no reference. Give its coding instead.`);
  }
  if (ref === undefined || refLine === undefined) {
    const text = `Line ${line} must name the ${wanted} that it draws on. Give ref and refLine.`;
    return fault('REFERENCE_REQUIRED', text, { line, field: ref === undefined ? 'ref' : 'refLine' });
  }
  const source = books.document(ref);
  if (!isLive(source)) return invalid(`references ${ref}, which is cancelled or not yet accepted. Check the ID.`);
  if (source.header.kind !== wanted) {
    return invalid(`references ${ref}, whose kind is ${source.header.kind}. Reference one of kind ${wanted}.`);
  }
  return lineOf(source, refLine) ?? invalid(`references line ${refLine} of ${ref}, which has no such line.`, 'refLine');
}
