import { type Books, typeOf } from '../books';
import type { Document } from '../documents/document';
import type { Settled } from '../kinds/receivables/books';
import { type Money, sumOf } from '../money';
import type { Vendor } from '../reference/records';
import type { Payer } from '../reference/settings';
import { notFound, present } from '../refusal';

/** All that a printed bill or order shows. It goes to outsiders, so it holds no TIN or account. */
export interface Printout {
  readonly document: Document;
  readonly typeName: string;
  readonly agency: Pick<Payer, 'name' | 'address' | 'phone'>;
  readonly vendor: Pick<Vendor, 'vendor' | 'name' | 'address'>;
  /** Of a bill. */
  readonly settled?: Settled;
}

export function printoutOf(books: Books, document: Document): Printout {
  const { id, header, lines } = document;
  if (header.kind !== 'bill' && header.kind !== 'obligation') {
    throw notFound(`${id} is of kind ${header.kind}, which has no printed form. Bills and orders have one.`);
  }
  const { name, address, phone } = books.settings().payer;
  const row = present(books.reference('VEND', { vendor: header.vendor ?? '' }), `the vendor of ${id}`);
  const total = (part: keyof Settled): Money => sumOf(lines, ({ line }) => books.settled(id, line)[part]);
  return {
    document,
    typeName: typeOf(books, id).name,
    agency: { name, address, phone },
    vendor: { vendor: row.vendor, name: row.name, address: row.address },
    settled: header.kind === 'bill' ? { collected: total('collected'), writtenOff: total('writtenOff') } : undefined,
  };
}
