import { permit } from '../access';
import type { Books, Situation } from '../books';
import { soundDeclarations } from '../documents/declared-fields';
import type { Fact } from '../events';
import type { Source } from '../imports/source';
import { soundStock } from '../items/stock';
import { isNegative } from '../money';
import { soundRecurring } from '../recurring/sound-row';
import { illegal, invalid } from '../refusal';
import { requireSameExpiry } from '../year-end/funds';
import { BLANKS, type ReferencePatch } from './blanks';
import { applyPatch, isUnchanged, type Seal } from './patch';
import type {
  Bank,
  DocumentType,
  Fund,
  Project,
  ReferenceChange,
  ReferenceRecords,
  ReferenceTable,
  User,
  Vendor,
} from './records';
import { SYSTEM } from './users';

type Rule<Row> = (after: Row, before: Row | undefined, path: string, situation: Situation) => Row;

const documentTypeRule: Rule<DocumentType> = (after, before, path) => {
  if (before && (after.kind !== before.kind || after.level !== before.level)) {
    throw illegal(`The kind and level of ${after.code} never change. Add a type under another code.`);
  }
  if ((after.kind === 'asset') !== (after.operation !== null)) {
    throw invalid(`${path}.operation`, 'belongs to a type of kind asset, and to no other');
  }
  if (before && after.operation !== before.operation) {
    throw illegal(`The operation of ${after.code} never changes. Add a type under another code.`);
  }
  if ((after.kind === 'budget') !== (after.level !== null)) {
    throw invalid(`${path}.level`, 'must be given for a type of kind budget, and for no other');
  }
  return { ...after, fields: soundDeclarations(after.fields, `${path}.fields`) };
};

const fundRule: Rule<Fund> = (after, before, _path, { books }) => {
  if (before) requireSameExpiry(books, before, after);
  return after;
};

const vendorRule: Rule<Vendor> = (after, _before, path) => {
  if (after.bank === null) return after;
  const { routing, account, type = 'checking' } = after.bank as Partial<Bank>;
  if (routing === undefined || account === undefined) throw invalid(`${path}.bank`, 'needs routing and account');
  return { ...after, bank: { routing, account, type } };
};

const userRule: Rule<User> = (after, _before, path) => {
  if (after.user === SYSTEM.user) throw invalid(`${path}.user`, `cannot be "${SYSTEM.user}", which is Fisc's own name`);
  return after;
};

const projectRule: Rule<Project> = (after, _before, path) => {
  const { ceiling, start, until } = after;
  if (ceiling !== null && isNegative(ceiling)) throw invalid(`${path}.ceiling`, 'must be zero or more');
  if (start !== null && until !== null && until < start) throw invalid(`${path}.until`, 'must not be before start');
  return after;
};

/** What a whole row must satisfy once it is patched. A rule may also complete the row. */
const RULES: { [T in ReferenceTable]?: Rule<ReferenceRecords[T]> } = {
  DOCT: documentTypeRule,
  FUND: fundRule,
  VEND: vendorRule,
  USER: userRule,
  STCK: soundStock,
  PROJ: projectRule,
  REPV: soundRecurring,
};

/** Adds a row or changes the fields given. `path` names the row in a refusal. */
export function changeReference<T extends ReferenceTable>(
  situation: Situation,
  table: T,
  patch: ReferencePatch<T>,
  { path, seal, source }: { path: string; seal: Seal; source?: Source },
): Fact[] {
  const { books, user } = situation;
  permit(user, 'administer the book');
  const before = books.reference(table, patch);
  const patched = applyPatch(before ?? BLANKS[table](patch, path), patch, seal);
  const after = RULES[table]?.(patched, before, path, situation) ?? patched;
  if (isUnchanged(before, after)) return [];
  return [{ type: 'ReferenceChanged', data: { table, before: before ?? null, after, source } as ReferenceChange }];
}

/** Only an admin can make an admin, so a book without one could never be administered again. */
export function requireAnAdmin(books: Books): void {
  if (!books.users().some((user) => user.active && user.roles.includes('admin'))) {
    throw illegal('This would leave the book without an active admin. Give another user that role first.');
  }
}
