import {
  type AchOrigin,
  achOriginOf,
  fetchRunFile,
  findRun,
  localTime,
  netPaid,
  type Remittance,
  type RunFile,
  type RunRecord,
  type Sealed,
} from '@fisc/domain';
import type { Book } from '../book';
import { paymentsOf } from '../queries/payments';
import type { Caller, Session } from '../writer/command';
import { permitted, recordAll, withoutKey } from './commands';

function originOf(book: Book, { books, now, position }: Session, run: string): AchOrigin {
  const origin =
    findRun(books, run).origin ??
    achOriginOf(books, { createdAt: localTime(now, books.settings().timeZone), position: position() });
  book.vault.require();
  return origin;
}

type Heading = Omit<RunRecord, 'origin' | 'remittances'> & { readonly origin: AchOrigin | null };

function headingOf(book: Book, session: Session, run: string, file: RunFile): Heading {
  const origin = file === 'ach' ? originOf(book, session, run) : null;
  const { name, address, phone } = session.books.settings().payer;
  return { run, date: findRun(session.books, run).date, payer: { name, address, phone }, origin };
}

async function recordUnder(book: Book, heading: Heading): Promise<RunRecord> {
  const { run, origin } = heading;
  const shown = (account: Sealed): string => (origin ? book.vault.unseal(account) : account.last4);
  const remittances = (await paymentsOf(book, run)).map(({ state, voidedAt, vouchers }): Remittance => {
    const { payment, vendor, method, interest, withheld } = state;
    const { bank, ...payee } = state.payee;
    const isVoid = voidedAt !== null && voidedAt <= (origin?.position ?? Infinity);
    return {
      ...payee,
      payment,
      vendor,
      method,
      isVoid,
      bank: bank && { ...bank, account: shown(bank.account) },
      amount: netPaid(state),
      interest,
      withheld,
      vouchers,
    };
  });
  return { ...heading, origin: origin && { ...origin, companyId: shown(origin.companyId) }, remittances };
}

/**
 * Records that a run's file is being fetched, and then gives all that it is made from. `vet` sees that first, and may
 * refuse while nothing is yet recorded.
 */
export async function fetchRunRecord(
  book: Book,
  caller: Caller,
  run: string,
  file: RunFile,
  vet?: (record: RunRecord) => unknown,
): Promise<RunRecord> {
  const asController = (work: (session: Session) => Heading): Promise<Heading> =>
    permitted(book, withoutKey(caller), 'pay vouchers', work);

  if (vet) vet(await recordUnder(book, await asController((session) => headingOf(book, session, run, file))));
  const heading = await asController((session) => {
    const heading = headingOf(book, session, run, file);
    recordAll(session, fetchRunFile(session, run, file, heading.origin));
    return heading;
  });
  // Read again, so that a void that came in between is not sent to the bank.
  return recordUnder(book, heading);
}
