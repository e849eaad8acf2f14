import {
  type Adjustment,
  CATEGORIES_1099,
  type Category1099,
  invalid,
  LIMITS,
  type Money,
  parseDocumentId,
  TIN_TYPES,
} from '@fisc/domain';
import { AddressDto } from '../http/common.dto';
import { Field } from '../validation/field';
import { tin } from '../validation/identifiers';
import { code, integer, money, name, object, oneOf, parsedText, reason } from '../validation/values';

const paidId = parsedText(
  (text) => (/^ADJ-\d{1,15}$/.test(text) ? text : parseDocumentId(text)),
  'the id of a row of T99L',
  'NO-36-1',
);

/** Three things in one: `id`, `line` and `category`; `vendor`, `amount` and `category`; or `vendor` and what to correct. */
export class AdjustmentDto {
  @Field(reason, { required: true }) reason!: string;
  @Field(paidId, { description: 'With line and category: recode a paid line.' }) id?: string;
  @Field(integer(0, LIMITS.lineNumber)) line?: number;
  @Field(oneOf(CATEGORIES_1099)) category?: Category1099;
  @Field(code) vendor?: string;
  @Field(money, { description: 'With vendor and category: add an amount paid elsewhere.' }) amount?: Money;
  @Field(name, { description: "With vendor: correct the recipient's name for this year." }) name?: string;
  @Field(object(AddressDto), { description: 'Likewise its address.' }) address?: AddressDto;
  @Field(tin, { description: 'Likewise its TIN.' }) tin?: string;
  @Field(oneOf(TIN_TYPES)) tinType?: (typeof TIN_TYPES)[number];
}

function only<Name extends keyof AdjustmentDto>(
  dto: AdjustmentDto,
  needed: Name[],
  allowed: (keyof AdjustmentDto)[] = [],
): Required<Pick<AdjustmentDto, Name | 'reason'>> {
  const missing = needed.find((field) => dto[field] === undefined);
  if (missing)
    throw invalid(
      missing,
      `is required, along with ${needed.filter((field) => field !== missing).join(' and ') || 'what to correct'}`,
    );
  const stray = Object.keys(dto).find((field) => !['reason', ...needed, ...allowed].includes(field));
  if (stray) throw invalid(stray, `does not go with ${needed.join(', ')}`);
  return dto as Required<Pick<AdjustmentDto, Name | 'reason'>>;
}

export function adjustmentOf(dto: AdjustmentDto): Adjustment {
  if (dto.id !== undefined || dto.line !== undefined) return only(dto, ['id', 'line', 'category']);
  const correction = { name: dto.name, address: dto.address, tin: dto.tin, tinType: dto.tinType };
  if (Object.values(correction).every((value) => value === undefined))
    return only(dto, ['vendor', 'amount', 'category']);
  const { vendor, reason } = only(dto, ['vendor'], ['name', 'address', 'tin', 'tinType']);
  return { vendor, reason, correction };
}
