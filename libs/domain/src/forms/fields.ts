import type { Day, Period } from '../calendar';
import type { FormLayout } from './layout';
import type { DocumentType } from '../reference/records';

/** How a value is keyed. `number` is a decimal written as text, and `id` a document's. */
export type Input = 'text' | 'code' | 'id' | 'date' | 'period' | 'money' | 'number' | 'integer' | 'flag' | 'choice';

/** One thing that a request may give, as a form or a spreadsheet needs to know it. */
export interface FormField {
  /** With a dot for each object that it lies in: `address.city`. */
  readonly name: string;
  /** A `list` holds objects, which have `fields`. */
  readonly input: Input | 'list';
  readonly choices?: readonly string[];
  readonly fields?: readonly FormField[];
  /** Whether it takes several values. */
  readonly isMany?: boolean;
  readonly required?: boolean;
  /** Whether null clears it. */
  readonly nullable?: boolean;
  /** Whether null clears the whole of the object that it lies in. */
  readonly isInNullable?: boolean;
  /** Whether it is never read back: only its last four digits are, under its name and `Last4`. */
  readonly isSecret?: boolean;
  readonly description?: string;
}

export interface DocumentForm extends Omit<DocumentType, 'active'>, Pick<FormLayout, 'drawsOn'> {
  /** Whether new documents of the type may be entered. */
  readonly active: boolean;
  readonly header: readonly FormField[];
  readonly line: readonly FormField[];
}

/** All that can be keyed into a book, with the day and the period that an entry takes by default. */
export interface Forms {
  readonly today: Day;
  readonly period: Period;
  readonly documents: readonly DocumentForm[];
  readonly reference: Readonly<Record<string, readonly FormField[]>>;
  readonly settings: readonly FormField[];
  /** What an import's `format` may be. */
  readonly importFormats: readonly string[];
}
