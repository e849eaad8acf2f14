import {
  type Action,
  ACTIONS,
  CATEGORIES_1099,
  type Category1099,
  type EntryLine,
  type FieldValues,
  FOLLOW_UPS,
  type FollowUp,
  type Form,
  LIMITS,
  LINE_TYPES,
  type LineType,
  type Money,
  type Naming,
} from '@fisc/domain';
import { Field } from '../validation/field';
import { batch, documentId, newDocumentId } from '../validation/identifiers';
import {
  code,
  codeOrBlank,
  day,
  flag,
  lineNumber,
  money,
  name,
  object,
  oneOf,
  period,
  prose,
  year,
} from '../validation/values';
import { AssetDto } from './asset.dto';
import { fieldValues } from './declared-fields.dto';
import { ItemDto } from './item.dto';

export class LineDto implements Partial<EntryLine> {
  @Field(lineNumber, { description: 'By default, its place in the list.' }) line?: number;
  @Field(money, { description: 'On an M, a signed difference.' }) amount?: Money;
  @Field(documentId, { description: 'The document that it draws on, whose coding it inherits.' }) ref?: string;
  @Field(lineNumber) refLine?: number;
  @Field(flag, { description: 'Releases whatever is left of the referenced line.' }) final?: boolean;
  @Field(year) bfy?: number;
  @Field(code) fund?: string;
  @Field(code) division?: string;
  @Field(codeOrBlank) org?: string;
  @Field(code) program?: string;
  @Field(code) boc?: string;
  @Field(code) project?: string;
  @Field(code, { description: 'On a journal voucher: the ledger account, from ACCT.' }) account?: string;
  @Field(code, { description: 'On revenue or a reimbursement: where it comes from.' }) source?: string;
  @Field(prose) description?: string;
  @Field(oneOf(LINE_TYPES), {
    description: 'On an estimate: undelivered or delivered. On money coming in: revenue, reimbursement or refund.',
  })
  type?: LineType;
  @Field(oneOf(CATEGORIES_1099)) category1099?: Category1099;
}

export class ContentDto implements Form {
  @Field(batch, { nullable: true }) batch?: string | null;
  @Field(oneOf(ACTIONS), { description: 'Enter (the default), modify or cancel.' }) action?: Action;
  @Field(day, { description: 'By default, today.' }) date?: string;
  @Field(period, { description: 'By default, that of the date.' }) period?: string;
  @Field(code) vendor?: string;
  @Field(name) invoice?: string;
  @Field(prose) description?: string;
  @Field(money, { description: 'If given, the lines must add up to it.' }) total?: Money;
  @Field(day) invoiceDate?: string;
  @Field(day) invoiceReceived?: string;
  @Field(day) goodsAccepted?: string;
  @Field(day) dueDate?: string;
  @Field(name, { description: 'On a receipt: the number of its deposit.' }) deposit?: string;
  @Field(code, { description: 'On a voucher that its vendor has assigned: the vendor to be paid.' }) payee?: string;
  @Field(flag, { description: 'On a voucher: pay by check even if the payee has a bank.' }) byCheck?: boolean;
  @Field(period, { description: 'On an estimate: when the cycle reverses it.' }) reversalPeriod?: string;
  @Field(code, { description: 'On a void: the payment that it undoes.' }) payment?: string;
  @Field(flag, { description: 'On an order: it is billed for no more than has been received.' })
  receiverRequired?: boolean;
  @Field(object(AssetDto), { description: 'On a type of kind asset.' }) asset?: AssetDto;
  @Field(fieldValues, { description: 'Those that the type declares. An M replaces those that it gives.' })
  fields?: FieldValues;
  @Field(object(LineDto), { listOf: LIMITS.entryLines }) lines?: LineDto[];
  @Field(object(ItemDto), { listOf: LIMITS.entryLines, description: 'What is ordered, received or issued.' })
  items?: ItemDto[];
}

export class NewEntryDto extends ContentDto {
  @Field(newDocumentId, { required: true, description: 'A number that ends in # is filled in.' }) id!: string;
}

export class SaveEntryDto extends ContentDto {
  @Field(documentId, { description: 'It cannot be changed.' }) id?: string;
}

export class CopyDto implements Naming {
  @Field(newDocumentId, { required: true }) id!: string;
  @Field(batch, { nullable: true }) batch?: string | null;
}

export class ScheduleDto {
  @Field(day, { description: 'The cycle leaves it until this day.' }) runOn?: string;
}

export class FollowUpDto {
  @Field(oneOf(FOLLOW_UPS), { description: 'A verb to apply in the same commit.' }) then?: FollowUp;
}
