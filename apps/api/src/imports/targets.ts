import { REFERENCE_KEYS, type DeclaredField, type Destination } from '@fisc/domain';
import type { SheetTarget } from '@fisc/formats';
import { REFERENCE_DTOS } from '../administration/reference.dto';
import { NewEntryDto } from '../suspense/entry.dto';
import { formFieldsOf, type Dto } from '../validation/field';

export const DTOS: Record<Destination, Dto> = { documents: NewEntryDto, ...REFERENCE_DTOS };

export const DESTINATIONS = Object.keys(DTOS) as readonly Destination[];

/** The columns that a spreadsheet may have. */
export function targetOf(into: Destination, declared: readonly DeclaredField[] = []): SheetTarget {
  const fields = formFieldsOf(DTOS[into]);
  if (into !== 'documents') return { into, fields, key: REFERENCE_KEYS[into] };
  return { into, fields: [...fields, ...declared.map(({ name, type }) => ({ name: `fields.${name}`, input: type }))] };
}
