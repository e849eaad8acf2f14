import { type FeedBook, isOpen, localDay, type Money, numberOf, plus, type Sealed, ZERO } from '@fisc/domain';
import { loadedUnder, OBLIGATIONS, SUSPENSE, VENDORS } from '@fisc/projections';
import type { Book } from '../book';
import { scanPages } from '../queries/scan';
import { nowOn } from '../runtime';

/** Work that is done at its first use, and then kept. */
function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => (result ??= work());
}

const file = (index: Map<string, string[]>, key: string, value: string): unknown =>
  index.get(key)?.push(value) ?? index.set(key, [value]);

async function vendorsByTin(book: Book): Promise<Map<Sealed['cipher'], string[]>> {
  const index = new Map<string, string[]>();
  for await (const page of scanPages(book, VENDORS, { active: true }, ['record'])) {
    for (const { record } of page) if (record.tin) file(index, record.tin.cipher, record.vendor);
  }
  return index;
}

async function ordersByNumber(book: Book): Promise<Map<string, string[]>> {
  const index = new Map<string, string[]>();
  for await (const page of scanPages(book, OBLIGATIONS, {}, ['id', 'status'])) {
    for (const { id, status } of page) if (status !== 'cancelled') file(index, numberOf(id), id);
  }
  return index;
}

async function awaitedByOrder(book: Book): Promise<Map<string, Map<number, Money>>> {
  const orders = new Map<string, Map<number, Money>>();
  for await (const page of scanPages(book, SUSPENSE, { action: 'E' }, ['state'])) {
    const lines = page.flatMap(({ state }) => (isOpen(state.status) ? state.content.lines : []));
    for (const { ref, refLine, amount = ZERO } of lines) {
      if (ref === undefined || refLine === undefined) continue;
      const order = orders.get(ref) ?? new Map<number, Money>();
      orders.set(ref, order.set(refLine, plus(order.get(refLine) ?? ZERO, amount)));
    }
  }
  return orders;
}

/** The book as one file sees it. No table is keyed by TIN or order number, so each is read through once, if needed. */
export async function feedBookOf(book: Book, sender: string, fileHash: string): Promise<FeedBook> {
  const { timeZone } = await book.read(({ books }) => books.settings());
  const [tins, orders, awaited] = [
    once(() => vendorsByTin(book)),
    once(() => ordersByNumber(book)),
    once(() => awaitedByOrder(book)),
  ];
  const today = localDay(nowOn(book.runtime), timeZone);
  return {
    today,
    read: (work) => book.read(({ books }) => work(books)),
    async loadedUnder(key) {
      const loaded = await book.read((rows) => loadedUnder(rows, key));
      return loaded && { documents: loaded.documents, isThisFile: loaded.hash === fileHash };
    },
    async vendorsWithTin(tin) {
      const sealed = book.vault.seal(tin);
      const codes = (await tins()).get(sealed.cipher) ?? [];
      book.tinGuesses.admit(sender, today, sealed, codes.length > 0);
      return book.read(({ books }) => codes.flatMap((vendor) => books.reference('VEND', { vendor }) ?? []));
    },
    ordersNumbered: async (number) => (await orders()).get(number.toUpperCase()) ?? [],
    awaitedOn: async (order) => (await awaited()).get(order) ?? new Map(),
    pseudonym: book.vault.digest,
  };
}
