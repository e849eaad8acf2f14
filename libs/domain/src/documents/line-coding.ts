import type { Books } from '../books';
import { yearOf } from '../calendar';
import { codeFault, fault, type Message } from '../checks/messages';
import { OPTIONAL_PARTS, type Coding, type CodingField } from '../coding';
import { divisionOf } from '../ids';
import type { EntryLine } from '../lifecycle/entry';
import type { Subject } from './proposal';

const NEEDED = ['fund', 'program', 'boc'] as const;

const TABLES = [
  ['fund', 'FUND'],
  ['division', 'DVSN'],
  ['org', 'ORGN'],
  ['program', 'PGMT'],
  ['boc', 'BOCT'],
  ['project', 'PROJ'],
  ['source', 'RSRC'],
] as const;

/** Tests each part of a coding that is filled in against its reference table. */
export function codingFaults(books: Books, coding: Coding, line: number): Message[] {
  const faults: Message[] = [];
  for (const [field, table] of TABLES) {
    const code = coding[field];
    if (!code) continue;
    const row = books.reference(table, coding as Required<Coding>);
    if (!row?.active)
      faults.push(codeFault(row, table, field === 'fund' ? `${code} of ${coding.bfy}` : code, { line, field }));
  }
  return faults;
}

/** The coding of a line without a reference: what it gives, then its program's defaults, then the document's. */
export function* ownCoding(
  subject: Subject,
  given: EntryLine,
): Generator<Message, { coding: Coding; isWhole: boolean }> {
  const { books, entry, content, kind, type } = subject;
  const fields = kind.coding(type, given.type);
  const program = given.program === undefined ? undefined : books.reference('PGMT', { program: given.program });
  const part = (field: CodingField, value: string | null | undefined): string =>
    fields.includes(field) ? (value ?? '') : '';
  const coding: { -readonly [Part in keyof Coding]: Coding[Part] } = {
    bfy: given.bfy ?? yearOf(content.period),
    fund: part('fund', given.fund ?? program?.fund),
    division: part('division', given.division ?? program?.division ?? divisionOf(entry.id)),
    org: part('org', given.org ?? program?.org),
    program: part('program', given.program),
    boc: part('boc', given.boc),
  };
  for (const name of OPTIONAL_PARTS) if (given[name] && fields.includes(name)) coding[name] = given[name];

  const { line } = given;
  const missing = (kind.needs?.(given.type) ?? NEEDED).filter((field) => fields.includes(field) && !coding[field]);
  for (const field of missing) {
    // The fund would have come from the program, which is reported as unknown.
    if (field === 'fund' && coding.program !== '' && !program) continue;
    yield fault('REQUIRED', `Line ${line} needs a ${field}.`, { line, field });
  }
  yield* codingFaults(books, coding, line);
  return { coding, isWhole: missing.length === 0 };
}
