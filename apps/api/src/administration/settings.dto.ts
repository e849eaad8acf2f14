import { LIMITS, type Money, type Patch, type Settings } from '@fisc/domain';
import { AddressDto } from '../http/common.dto';
import { Field } from '../validation/field';
import { routing, tin } from '../validation/identifiers';
import {
  code,
  integer,
  matching,
  name,
  object,
  oneOf,
  parsedText,
  percent,
  text,
  unsignedMoney,
} from '../validation/values';

function knownTimeZone(timeZone: string): string | undefined {
  try {
    new Intl.DateTimeFormat('en', { timeZone }).format();
    return timeZone;
  } catch {
    return undefined;
  }
}

class PayerDto {
  @Field(name) name?: string;
  @Field(tin, { description: 'Encrypted in the log.' }) tin?: string;
  @Field(object(AddressDto)) address?: AddressDto;
  @Field(text(LIMITS.codeLength)) phone?: string;
  @Field(name) email?: string;
  @Field(code, { description: 'The transmitter control code from the IRS.' }) tcc?: string;
}

class AchDto {
  @Field(routing) routing?: string;
  @Field(matching(/^[ -~]{1,10}$/, '1 to 10 ASCII characters', '1000479000')) companyId?: string;
}

class CardDto {
  @Field(oneOf(['short', 'extended']), { description: 'By default, extended.' }) format?: 'short' | 'extended';
  @Field(oneOf(['net', 'hash']), { description: "What the header's total is. By default, net." }) total?:
    'net' | 'hash';
  @Field(code, { description: 'The FAMIS code of the clearing account in ACXT.' }) clearing?: string;
  @Field(code) bankVendor?: string;
  @Field(code) comptrollerVendor?: string;
  @Field(code, { description: 'The vendor of a state voucher. By default, the bank.' }) statePayee?: string;
}

export class SettingsDto implements Patch<Settings> {
  @Field(integer(1, 12), { description: 'Fixed once anything is posted.' }) fiscalYearStartMonth?: number;
  @Field(parsedText(knownTimeZone, 'an IANA time zone such as America/Chicago', 'America/Chicago')) timeZone?: string;
  @Field(integer(0, LIMITS.retentionDays)) retentionDays?: number;
  @Field(matching(/^([01]\d|2[0-3]):[0-5]\d$/, 'a time such as "02:00", or null', '02:00'), { nullable: true })
  cycleTime?: string | null;
  @Field(percent) tolerancePercent?: string;
  @Field(unsignedMoney) toleranceAmount?: Money;
  @Field(code) interestBoc?: string;
  @Field(unsignedMoney, { description: 'An asset is capitalised from this cost.' }) capitalThreshold?: Money;
  @Field(object(PayerDto)) payer?: PayerDto;
  @Field(object(AchDto)) ach?: AchDto;
  @Field(object(CardDto)) procard?: CardDto;
}
