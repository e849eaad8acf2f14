import {
  corrections,
  type Filing,
  type FilingFormat,
  type Form1099,
  illegal,
  originals,
  payerOf,
  type Recipient,
  unfileable,
} from '@fisc/domain';
import { BOX_RULES_TABLE, RECIPIENTS } from '@fisc/projections';
import type { Book } from '../book';
import { Past } from '../queries/past';
import type { Caller, Session } from '../writer/command';
import { permitted, withoutKey } from './commands';

const RECIPIENTS_A_PAGE = 1_000;

export const RETURN_SELECTIONS = ['current', 'filed', 'corrections'] as const;

export type ReturnSelection = (typeof RETURN_SELECTIONS)[number];

export interface FilingRequest {
  readonly year: number;
  readonly form: Form1099;
  readonly format: FilingFormat;
  /**
   * `current` is every form as it stands, `filed` every form as it was last filed, and `corrections` what takes the one
   * to the other. By default: current before a filing; after one, the corrections, or if there are none, as filed.
   */
  readonly returns?: ReturnSelection;
}

async function recipientsAt(past: Past, year: number): Promise<Recipient[]> {
  const recipients: Recipient[] = [];
  for await (const page of past.pages(RECIPIENTS, { where: { year }, columns: ['state'], limit: RECIPIENTS_A_PAGE })) {
    recipients.push(...page.map(({ row }) => row.state as Recipient));
  }
  return recipients;
}

function requireRules({ rows, books }: Session, year: number): void {
  if (rows.list(BOX_RULES_TABLE, { year }).length === 0 || books.lacksBoxRules(year)) throw unfileable(year);
}

/** It has whole TINs: nothing that shows them may go out before `recordFilingFetched`. */
export async function readFiling(
  book: Book,
  caller: Caller,
  request: FilingRequest,
): Promise<Filing & { selection: ReturnSelection }> {
  const { year, form, format } = request;
  const { unseal } = book.vault;
  const { payer, frozen, filings, createdAt, position } = await permitted(
    book,
    withoutKey(caller),
    'work on the 1099s',
    (session) => {
      const { frozen, filings } = session.books.taxYear(year);
      if (filings === 0 && request.returns !== undefined && request.returns !== 'current')
        throw illegal(`The 1099s of ${year} have not been filed.`);
      requireRules(session, year);
      const payer = payerOf(session.books, format, unseal);
      return { payer, frozen, filings, createdAt: session.now, position: session.position() };
    },
  );

  const recipients = await recipientsAt(await book.pasts.at(position), year);
  const selections = {
    current: () => originals(recipients, form, unseal),
    filed: () =>
      originals(
        recipients.flatMap((each) => (each.filed ? { ...each, ...each.filed } : [])),
        form,
        unseal,
      ),
    corrections: () => corrections(recipients, form, unseal),
  };
  const selection =
    request.returns ?? (filings === 0 ? 'current' : selections.corrections().length > 0 ? 'corrections' : 'filed');
  const returns = selections[selection]();
  if (returns.length === 0)
    throw illegal(`${year} has no ${selection === 'corrections' ? 'correction of a' : selection} 1099-${form}.`);
  return {
    year,
    form,
    isPreview: !frozen && selection !== 'filed',
    createdAt,
    payer,
    returns,
    firstFiled: filings === 1 ? selections.filed().map(({ recipient }) => recipient) : undefined,
    selection,
  };
}

/** Comes once the file is written, so that one that is refused records nothing. */
export function recordFilingFetched(
  book: Book,
  caller: Caller,
  { year, form, format }: FilingRequest,
): Promise<number> {
  return permitted(book, withoutKey(caller), 'work on the 1099s', (session) => {
    session.record({ type: 'FilingFetched', data: { year, form, format } });
    return session.position();
  });
}
