import { spell } from '../data/amounts';
import { actionInWords, labelOf, SEVERITIES } from './labels';

/** One of an event's details: some words, then the fields that they are about. */
export interface Detail {
  readonly lead: string;
  readonly fields: readonly (readonly [label: string, value: string])[];
}

// The server names fields as the API does, and quotes any value that could be taken for more than one.
const NAME = String.raw`[a-z][\w.]*`;
const VALUE = String.raw`"(?:[^"\\]|\\.)*"|\(none\)|[\w$./~-]+`;
const PART = String.raw`(?:Line|Item) \d+`;
const FIELD = new RegExp(`(${NAME}) (${VALUE})(?:, |$)`, 'gy');
const LEAD = new RegExp(`^(${PART}(?: added| removed)?): `);
const CHANGE = new RegExp(`^(?:(${PART}) )?(${NAME}): (${VALUE}) → (${VALUE})$`);
const MESSAGE = /^[A-Z_]+ \((error|overridable|warning|overridden)\): /;

const FLAGS = ['final', 'byCheck', 'receiverRequired'];
const AMOUNTS = ['amount', 'total', 'discount', 'freight', 'asset.cost', 'asset.salvage'];

function valueInWords(name: string, value: string): string {
  if (name === 'action') return actionInWords(value);
  if (FLAGS.includes(name) && value !== '(none)') return value === 'true' ? 'Yes' : 'No';
  if (value === '""') return '(blank)';
  return AMOUNTS.includes(name) ? spell(value) : value;
}

/** A detail in the forms' own words. One of any other shape is left as it is. */
export function detailOf(text: string): Detail {
  const [, part = '', changed, was = '', is = ''] = CHANGE.exec(text) ?? [];
  if (changed)
    return { lead: part, fields: [[labelOf(changed), `${valueInWords(changed, was)} → ${valueInWords(changed, is)}`]] };

  const [opening = '', lead = ''] = LEAD.exec(text) ?? [];
  const found = [...text.slice(opening.length).matchAll(FIELD)];
  if (opening + found.map(([whole]) => whole).join('') === text)
    return { lead, fields: found.map(([, name = '', value = '']) => [labelOf(name), valueInWords(name, value)]) };

  return {
    lead: text.replace(MESSAGE, (_, severity: keyof typeof SEVERITIES) => `${SEVERITIES[severity]}. `),
    fields: [],
  };
}

/** A summary ends in the status in which its event left the entry, if it left one. */
export function summaryOf(text: string): { words: string; status?: string } {
  const [, words = text, status] = /^(.*) \(([A-Z]{4}[A-Z\d]?)\)$/s.exec(text) ?? [];
  return { words, status };
}
