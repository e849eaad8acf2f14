import type { BatchVerb, CycleCounts, EntryView, Naming, Patch, ReferenceTable } from '@fisc/domain';
import type { RunFile, SeenBank, Settings, SettingsView, Ticket } from '@fisc/domain';
import type { Destination, ImportCheck, ImportOutcome } from '@fisc/domain';
import type { ClosePreview, YearStanding } from '@fisc/domain';
import { sendFile, type ImportQuery } from './imports';
import { FiscReader } from './queries';
import { randomKey, route, type Abortable, type Call, type CommandOptions, type FetchedFile } from './transport';
import type { Adjustment1099, FilingCheck, FilingQuery, PaymentRun, RunTerms, TaxYear } from './types';
import type { BulkCommand, EntryForm, Given, NewEntry, PlainVerb, ReferenceRow, Results, SaveOptions } from './types';

function filingCall(year: number, { signal, template, records, ...query }: FilingQuery, check?: true): Call {
  const path = route`/v1/1099/${String(year)}/export`;
  return { method: 'POST', path, query: { ...query, check }, body: { template, records }, signal };
}

/** One book's commands, queries and subscriptions, as one user. */
export class FiscClient extends FiscReader {
  /** NEW. */
  create(body: NewEntry, { then, ...options }: SaveOptions = {}): Promise<EntryView> {
    return this.transport.command({ ...options, path: '/v1/suspense', query: { then }, body });
  }

  save(entry: string, body: EntryForm, { then, ...options }: SaveOptions = {}): Promise<EntryView> {
    const path = route`/v1/suspense/${entry}`;
    return this.transport.command({ ...options, method: 'PUT', path, query: { then }, body });
  }

  copy(entry: string, body: Naming, options?: CommandOptions): Promise<EntryView> {
    return this.transport.command({ ...options, path: route`/v1/suspense/${entry}/copy`, body });
  }

  /** A verb that takes no body, such as `approve` or `run`. */
  act(entry: string, verb: PlainVerb, options?: CommandOptions): Promise<EntryView> {
    return this.transport.command({ ...options, path: route`/v1/suspense/${entry}/${verb}` });
  }

  schedule(entry: string, body: { runOn?: string } = {}, options?: CommandOptions): Promise<EntryView> {
    return this.transport.command({ ...options, path: route`/v1/suspense/${entry}/schedule`, body });
  }

  return(entry: string, body: { reason: string }, options?: CommandOptions): Promise<EntryView> {
    return this.transport.command({ ...options, path: route`/v1/suspense/${entry}/return`, body });
  }

  ticket(batch: string, body: Given<Ticket>, options?: CommandOptions): Promise<Ticket> {
    return this.transport.command({ ...options, method: 'PUT', path: route`/v1/batches/${batch}`, body });
  }

  /** `runOn` goes only with `schedule`. */
  actOnBatch(
    batch: string,
    verb: BatchVerb,
    { runOn, ...options }: CommandOptions & { runOn?: string } = {},
  ): Promise<Results> {
    const body = runOn === undefined ? undefined : { runOn };
    return this.transport.command({ ...options, path: route`/v1/batches/${batch}/${verb}`, body });
  }

  bulk(body: readonly BulkCommand[], options?: CommandOptions): Promise<Results> {
    return this.transport.command({ ...options, path: '/v1/bulk', body });
  }

  /** Loads a file of documents or reference rows. The same file twice creates nothing twice. */
  import(file: Blob, query: ImportQuery & Pick<CommandOptions, 'idempotencyKey'> = {}): Promise<ImportOutcome> {
    return sendFile(this.transport, file, { ...query, idempotencyKey: query.idempotencyKey ?? randomKey() });
  }

  /** What a file holds, and what is wrong with it. It records nothing. */
  checkImport(file: Blob, query: ImportQuery = {}): Promise<ImportCheck> {
    return sendFile(this.transport, file, { ...query, check: true });
  }

  importTemplate(into: Destination, format: 'csv' | 'xlsx', { signal }: Abortable = {}): Promise<FetchedFile> {
    return this.transport.file({ path: '/v1/imports/template', query: { into, format }, signal });
  }

  runCycle(body: { date?: string } = {}, options?: CommandOptions): Promise<CycleCounts> {
    return this.transport.command({ ...options, path: '/v1/cycles', body });
  }

  closePeriod(period: string, options?: CommandOptions): Promise<object> {
    return this.transport.command({ ...options, path: route`/v1/periods/${period}/close` });
  }

  reopenPeriod(period: string, options?: CommandOptions): Promise<object> {
    return this.transport.command({ ...options, path: route`/v1/periods/${period}/reopen` });
  }

  /** For good. Call it again to finish one that was interrupted. A 409's `problem` says what is in the way. */
  closeYear(fy: number, options?: CommandOptions): Promise<YearStanding> {
    return this.transport.command({ ...options, path: route`/v1/years/${String(fy)}/close` });
  }

  /** What that would do now. It records nothing, and is refused where the close would be. */
  previewClose(fy: number, options?: Abortable): Promise<ClosePreview> {
    const path = route`/v1/years/${String(fy)}/close`;
    return this.transport.query({ ...options, method: 'POST', path, query: { preview: true } });
  }

  /** Copies the year's annual funds into the next. Answers that year, and the funds that it gained. */
  rollForward(fy: number, options?: CommandOptions): Promise<{ fy: number; funds: string[] }> {
    return this.transport.command({ ...options, path: route`/v1/years/${String(fy)}/roll-forward` });
  }

  runPayments(body: RunTerms, options?: CommandOptions): Promise<PaymentRun> {
    return this.transport.command({ ...options, path: '/v1/payment-runs', body });
  }

  /** What a run would pay now. It records nothing. */
  previewPayments(body: RunTerms, options?: Abortable): Promise<PaymentRun<null>> {
    return this.transport.query({
      ...options,
      method: 'POST',
      path: '/v1/payment-runs',
      query: { preview: true },
      body,
    });
  }

  /** The fetch is recorded. `payment` picks one payment's remittance advice. */
  runFile(
    run: string,
    file: RunFile,
    { payment, signal }: Abortable & { payment?: string } = {},
  ): Promise<FetchedFile> {
    return this.transport.file({ path: route`/v1/payment-runs/${run}/${file}`, query: { payment }, signal });
  }

  /** CORE's funding extract. Its `fisc-position` header is the `after` that gives only what changes later. */
  coreFunding({
    signal,
    ...query
  }: Abortable & { agency: string; after?: number; unmapped?: 'omit' }): Promise<FetchedFile> {
    return this.transport.file({ path: '/v1/extracts/core-funding', query, signal });
  }

  confirmBank(
    vendor: string,
    { seen, ...options }: CommandOptions & { seen?: SeenBank } = {},
  ): Promise<{ vendor: string }> {
    return this.transport.command({ ...options, body: seen, path: route`/v1/vendors/${vendor}/confirm-bank` });
  }

  adjust1099(
    year: number,
    body: Adjustment1099,
    options?: CommandOptions,
  ): Promise<{ year: number; position: number }> {
    return this.transport.command({ ...options, path: route`/v1/1099/${String(year)}/adjustments`, body });
  }

  freeze1099(year: number, options?: CommandOptions): Promise<TaxYear> {
    return this.transport.command({ ...options, path: route`/v1/1099/${String(year)}/freeze` });
  }

  reopen1099(year: number, body: { reason: string }, options?: CommandOptions): Promise<TaxYear> {
    return this.transport.command({ ...options, path: route`/v1/1099/${String(year)}/reopen`, body });
  }

  mark1099Filed(year: number, options?: CommandOptions): Promise<TaxYear> {
    return this.transport.command({ ...options, path: route`/v1/1099/${String(year)}/filed` });
  }

  /** The fetch is recorded, since a filing has whole TINs. */
  export1099(year: number, query: FilingQuery): Promise<FetchedFile> {
    return this.transport.file(filingCall(year, query));
  }

  /** The notices and misfits of that export. It records nothing. */
  check1099(year: number, query: FilingQuery): Promise<FilingCheck> {
    return this.transport.query(filingCall(year, query, true));
  }

  putReference<Table extends ReferenceTable>(
    table: Table,
    body: readonly ReferenceRow<Table>[],
    options?: CommandOptions,
  ): Promise<object> {
    return this.transport.command({ ...options, method: 'PUT', path: route`/v1/reference/${table}`, body });
  }

  putSettings(body: Given<Patch<Settings>>, options?: CommandOptions): Promise<SettingsView> {
    return this.transport.command({ ...options, method: 'PUT', path: '/v1/settings', body });
  }

  /** Never retried: an idempotency key does not cover it, so each try could leave a live token that nobody holds. */
  issueToken(user: string, options?: Abortable): Promise<{ token: string }> {
    return this.transport.once({ ...options, method: 'POST', path: route`/v1/users/${user}/tokens` });
  }

  revokeTokens(user: string, options?: CommandOptions): Promise<{ user: string }> {
    return this.transport.command({ ...options, method: 'DELETE', path: route`/v1/users/${user}/tokens` });
  }
}
