import {
  type Coding,
  codingOfCrossWalk,
  type Document,
  type ExtractedVoucher,
  isLive,
  payeeOf,
  present,
} from '@fisc/domain';
import { CROSS_WALK, DOCUMENT_REFERENCES, DOCUMENTS, type RowOf } from '@fisc/projections';
import type { Book } from '../book';
import { positionOf } from './moment';
import type { Past } from './past';

const DOCUMENTS_A_PAGE = 500;

export interface FundingExtract {
  readonly position: number;
  readonly codes: readonly { readonly feederCode: string; readonly coding: Partial<Coding> }[];
  /** The same however often it is called. */
  vouchers(): AsyncIterable<ExtractedVoucher[]>;
}

/** The vouchers that have changed after a position, a page at a time. */
async function* changedVouchers(past: Past, after: number): AsyncIterable<Document[]> {
  for await (const versions of past.pages(DOCUMENTS, { where: {}, limit: DOCUMENTS_A_PAGE, columns: ['document'] })) {
    yield versions
      .filter(({ since }) => since > after)
      .map(({ row }) => (row as RowOf<typeof DOCUMENTS>).document)
      .filter(({ header }) => header.kind === 'voucher');
  }
}

/** `after` is the position of the last extract, or 0 for every voucher. */
export async function fundingExtract(book: Book, after: number): Promise<FundingExtract> {
  const position = await positionOf(book.store, undefined);
  await positionOf(book.store, { position: after }, 'after');
  const [now, then] = [await book.pasts.at(position), after === 0 ? undefined : await book.pasts.at(after)];
  const codes = await now.read((rows) =>
    rows
      .list(CROSS_WALK, { feeder: 'CORE' })
      .sort((a, b) => Number(b.active) - Number(a.active))
      .map((row) => ({ feederCode: row.feederCode, coding: codingOfCrossWalk(rows.books, row) })),
  );

  async function* vouchers(): AsyncIterable<ExtractedVoucher[]> {
    for await (const page of changedVouchers(now, after)) {
      // One that was cancelled and entered again has a new voucher id, so the reader must hear that the old is closed.
      const replaced = await then?.read(({ books }) =>
        page.flatMap(({ id, entered }) => [books.document(id)].filter(isLive).filter((old) => old.entered !== entered)),
      );
      yield now.read((rows) =>
        [...(replaced ?? []), ...page].map((document) => {
          const { id, header } = document;
          const payee = rows.books.reference('VEND', { vendor: payeeOf(header) ?? '' });
          const cancellation =
            isLive(document) && !replaced?.includes(document)
              ? undefined
              : rows
                  .list(DOCUMENT_REFERENCES, { id })
                  .filter((row) => row.relation === 'cancelled by' && row.position > document.entered)
                  .sort((a, b) => a.position - b.position)[0];
          return { document, payee: present(payee, `the payee of ${id}`), closed: cancellation?.date ?? null };
        }),
      );
    }
  }
  return { position, codes, vouchers };
}
