import type { Books } from '../books';
import { type Money, ZERO } from '../money';
import type { Address, Form1099, Sealed } from '../reference/records';
import { requireSettings } from '../reference/settings';
import { type Box, boxDifferences, type Statement } from './boxes';
import type { Identity } from './tally';

export const FILING_FORMATS = ['iris-csv', 'iris-xml', 'pub1220', 'pdf'] as const;
export type FilingFormat = (typeof FILING_FORMATS)[number];

/** One form for one recipient. */
export interface TaxReturn extends Omit<Identity, 'tin'> {
  /** Stable from the original to its corrections. */
  readonly recipient: string;
  readonly vendors: readonly string[];
  /**
   * `corrected` stands for a filed return, with the right amounts or with zeros (one step, or the first of two).
   * `replacement` is the second step: the return as it should have been, after the wrong one was taken to zero.
   */
  readonly kind: 'original' | 'corrected' | 'replacement';
  /** Nine digits. */
  readonly tin: string | null;
  /** By box. None is below zero. */
  readonly amounts: Readonly<Record<string, Money>>;
}

/** All that a filing is made from. */
export interface Filing {
  readonly year: number;
  readonly form: Form1099;
  /** Made from a year that is still moving. It must be marked, so that nobody files it by mistake. */
  readonly isPreview: boolean;
  /** An ISO instant. */
  readonly createdAt: string;
  readonly payer: {
    readonly name: string;
    readonly tin: string;
    readonly address: Address;
    readonly phone?: string;
    readonly email?: string;
    /** Present for `iris-xml` and `pub1220`. */
    readonly tcc?: string;
  };
  readonly returns: readonly TaxReturn[];
  /** The recipients of this form in the order in which they were filed, while there has been just one filing. */
  readonly firstFiled?: readonly string[];
}

/** Something that a filing could not say as the book has it. It never holds a TIN. */
export interface Misfit {
  /** As in T99F, or `payer`. */
  readonly recipient: string;
  readonly vendors: readonly string[];
  /** Such as `name` or `address.zip`. */
  readonly field: string;
  readonly problem: 'missing' | 'too long' | 'unwritable characters' | 'not valid';
  readonly given: string;
  readonly written: string;
}

export interface Recipient extends Statement {
  readonly recipient: string;
  readonly filed: Statement | null;
}

export type Unseal = (sealed: Sealed) => string;

export function payerOf(books: Books, format: FilingFormat, unseal: Unseal): Filing['payer'] {
  const { name, tin, address, phone, email, tcc } = books.settings().payer;
  const needsCode = format === 'iris-xml' || format === 'pub1220';
  const given = requireSettings(
    { 'payer.name': name, 'payer.tin': tin, 'payer.address': address, ...(needsCode && { 'payer.tcc': tcc }) },
    `A filing as ${format}`,
  );
  return {
    name: given['payer.name'],
    tin: unseal(given['payer.tin']),
    address: given['payer.address'],
    phone,
    email,
    tcc,
  };
}

const reported = (statement: Statement | null, form: Form1099): Box[] =>
  statement?.boxes.filter((box) => box.reportable && box.form === form) ?? [];

function returnOf(
  recipient: string,
  { tin, ...identity }: Identity,
  boxes: readonly Box[],
  kind: TaxReturn['kind'],
  unseal: Unseal,
): TaxReturn {
  const vendors = [...new Set(boxes.flatMap((box) => box.vendors))].sort();
  const amounts = Object.fromEntries(boxes.map(({ box, amount }) => [box, amount]));
  return { ...identity, recipient, vendors, kind, tin: tin && unseal(tin), amounts };
}

/** Every reportable form, as the recipients stand. */
export function originals(recipients: readonly Recipient[], form: Form1099, unseal: Unseal): TaxReturn[] {
  return recipients.flatMap((each) => {
    const boxes = reported(each, form);
    return boxes.length > 0 ? returnOf(each.recipient, each.identity, boxes, 'original', unseal) : [];
  });
}

/** A wrong name, TIN or type of form cannot be mended in place: the filed return goes to zero, and another follows. */
function isWithdrawn(each: Recipient, form: Form1099): boolean {
  if (reported(each.filed, form).length === 0) return false;
  return reported(each, form).length === 0 || each.filed?.identity.name !== each.identity.name;
}

/** What must be sent to bring the filed forms to where the recipients stand. */
export function corrections(recipients: readonly Recipient[], form: Form1099, unseal: Unseal): TaxReturn[] {
  const withdrawn = new Set(
    recipients.flatMap(
      (each) =>
        each.filed?.boxes
          .filter((box) => box.reportable && isWithdrawn(each, box.form))
          .flatMap((box) => box.vendors) ?? [],
    ),
  );
  return recipients.flatMap((each) => {
    const { recipient, identity, filed } = each;
    const [then, now] = [reported(filed, form), reported(each, form)];
    const zeros = then.map((box) => ({ ...box, amount: ZERO }));
    if (filed && then.length > 0 && !isWithdrawn(each, form)) {
      return boxDifferences(then, now).length > 0
        ? [returnOf(recipient, identity, [...zeros, ...now], 'corrected', unseal)]
        : [];
    }
    const replaces = now.some((box) => box.vendors.some((vendor) => withdrawn.has(vendor)));
    return [
      ...(filed && then.length > 0 ? [returnOf(recipient, filed.identity, zeros, 'corrected', unseal)] : []),
      ...(now.length > 0 ? [returnOf(recipient, identity, now, replaces ? 'replacement' : 'original', unseal)] : []),
    ];
  });
}
