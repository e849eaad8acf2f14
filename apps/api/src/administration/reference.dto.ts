import {
  ACCOUNT_TYPES,
  ASSET_OPERATIONS,
  CATEGORIES_1099,
  CONTROLS,
  FEEDERS,
  FORMS_1099,
  KIND_NAMES,
  LEVELS,
  LIMITS,
  OWNERSHIPS,
  REFERENCE_RULES,
  type ReferenceTable,
  ROLES,
  TIN_TYPES,
} from '@fisc/domain';
import { AddressDto } from '../http/common.dto';
import { DeclaredFieldDto } from '../suspense/declared-fields.dto';
import { LineDto } from '../suspense/entry.dto';
import { CLEARABLE, type Dto, Field } from '../validation/field';
import { bankAccount, routing, tin } from '../validation/identifiers';
import {
  code,
  codeOrBlank,
  day,
  flag,
  integer,
  matching,
  money,
  name,
  object,
  oneOf,
  percent,
  quantity,
  text,
  unitCost,
  userId,
  year,
} from '../validation/values';
import { AttributesDto, treasurySymbol } from './treasury.dto';

const KEY = { required: true };

class ListedDto {
  @Field(name) name?: string;
  @Field(flag, { description: 'Rows are never deleted: set this to false.' }) active?: boolean;
}

class ControlsDto {
  @Field(oneOf(CONTROLS)) APPR?: string;
  @Field(oneOf(CONTROLS)) APOR?: string;
  @Field(oneOf(CONTROLS)) ALOC?: string;
  @Field(oneOf(CONTROLS)) ALLT?: string;
  @Field(oneOf(CONTROLS)) SAIN?: string;
}

class FundDto extends ListedDto {
  @Field(year, KEY) bfy!: number;
  @Field(code, KEY) fund!: string;
  @Field(year, { ...CLEARABLE, description: 'The last year for new obligations; null for no-year money.' })
  lastYear?: number;
  @Field(object(ControlsDto)) controls?: ControlsDto;
  @Field(treasurySymbol, CLEARABLE) treasurySymbol?: string;
  @Field(object(AttributesDto), { ...CLEARABLE, description: 'For the Treasury file.' }) attributes?: AttributesDto;
}

class DivisionDto extends ListedDto {
  @Field(code, KEY) division!: string;
}

class OrganisationDto extends ListedDto {
  @Field(code, KEY) org!: string;
}

class ProgramDto extends ListedDto {
  @Field(code, KEY) program!: string;
  @Field(code, CLEARABLE) fund?: string;
  @Field(code, CLEARABLE) division?: string;
  @Field(codeOrBlank, CLEARABLE) org?: string;
}

class ObjectClassDto extends ListedDto {
  @Field(code, KEY) boc!: string;
  @Field(oneOf(CATEGORIES_1099), CLEARABLE) category1099?: string;
  @Field(flag, { description: 'True for travel and the like.' }) reimbursement?: boolean;
}

class RevenueSourceDto extends ListedDto {
  @Field(code, KEY) source!: string;
}

class BankDto {
  @Field(routing) routing?: string;
  @Field(bankAccount, { description: 'Encrypted in the log.' }) account?: string;
  @Field(oneOf(ACCOUNT_TYPES)) type?: string;
}

class VendorDto extends ListedDto {
  @Field(code, KEY) vendor!: string;
  @Field(tin, { ...CLEARABLE, description: 'Encrypted in the log.' }) tin?: string;
  @Field(oneOf(TIN_TYPES), CLEARABLE) tinType?: string;
  @Field(oneOf(OWNERSHIPS), CLEARABLE) ownership?: string;
  @Field(object(AddressDto), CLEARABLE) address?: AddressDto;
  @Field(object(BankDto), CLEARABLE) bank?: BankDto;
  @Field(flag) misc?: boolean;
  @Field(flag) hold?: boolean;
  @Field(flag) cardIssuer?: boolean;
  @Field(flag) backupWithholding?: boolean;
  @Field(flag, { description: 'Pay by check even though it has a bank.' }) byCheck?: boolean;
}

const documentCode = matching(/^[A-Z0-9$]{2}$/, 'two letters, digits or $', 'M1', (value) =>
  value.trim().toUpperCase(),
);

class DocumentTypeDto extends ListedDto {
  @Field(documentCode, KEY) code!: string;
  @Field(oneOf(KIND_NAMES)) kind?: string;
  @Field(oneOf(LEVELS), CLEARABLE) level?: string;
  @Field(oneOf(ASSET_OPERATIONS), { ...CLEARABLE, description: 'For kind asset. By default, acquire.' })
  operation?: string;
  @Field(oneOf(REFERENCE_RULES)) reference?: string;
  @Field(flag) balanced?: boolean;
  @Field(money, { listOf: LIMITS.approvalLevels, description: 'The size from which level 1, 2, … must approve.' })
  approvals?: string[];
  @Field(object(DeclaredFieldDto), { listOf: LIMITS.declaredFields }) fields?: DeclaredFieldDto[];
}

class UserDto extends ListedDto {
  @Field(userId, KEY) user!: string;
  @Field(oneOf(ROLES), { listOf: ROLES.length }) roles?: string[];
  @Field(integer(1, LIMITS.approvalLevels), { listOf: LIMITS.approvalLevels }) approvalLevels?: number[];
  @Field(code, { listOf: LIMITS.userDivisions, description: 'Empty means all.' }) divisions?: string[];
  @Field(text(255), { ...CLEARABLE, description: 'Who they are to single sign-on.' }) subject?: string;
}

class InterestRateDto extends ListedDto {
  @Field(day, KEY) effective!: string;
  @Field(percent) percent?: string;
}

class BoxRuleDto extends ListedDto {
  @Field(year, KEY) year!: number;
  @Field(oneOf(CATEGORIES_1099.filter((category) => category !== 'none')), KEY) category!: string;
  @Field(oneOf(FORMS_1099)) form?: string;
  @Field(matching(/^(?!4$)[1-9]\d?[a-z]?$/, 'a box such as "1a", as text, and not 4, which is withholding', '1a'))
  box?: string;
  @Field(money) threshold?: string;
}

class CrossWalkDto extends ListedDto {
  @Field(oneOf(FEEDERS), KEY) feeder!: string;
  @Field(code, { ...KEY, description: 'CLASS-DEPARTMENT in CORE, ACCOUNT-SUPPORT in FAMIS, or an object code.' })
  feederCode!: string;
  @Field(year, CLEARABLE) bfy?: number;
  @Field(code, CLEARABLE) fund?: string;
  @Field(code, CLEARABLE) division?: string;
  @Field(codeOrBlank, CLEARABLE) org?: string;
  @Field(code, CLEARABLE) program?: string;
  @Field(code, CLEARABLE) boc?: string;
  @Field(flag, { description: "The account's card charges are claimed from the state." }) stateFunded?: boolean;
  @Field(flag, { description: 'Card charges to this object are listed as capital.' }) capital?: boolean;
}

class StockDto extends ListedDto {
  @Field(code, KEY) stock!: string;
  @Field(code, { description: 'By default, EA.' }) unit?: string;
  @Field(unitCost) unitCost?: string;
  @Field(quantity, { description: 'All that was ever put in.' }) stocked?: string;
}

const recurringCode = matching(/^[A-Z0-9-]{1,16}$/, '1 to 16 letters, digits or hyphens', 'RENT', (value) =>
  value.trim().toUpperCase(),
);

class RecurringVoucherDto extends ListedDto {
  @Field(recurringCode, { ...KEY, description: "With the year and month, it is each entry's number." })
  recurring!: string;
  @Field(documentCode) code?: string;
  @Field(code) division?: string;
  @Field(code, CLEARABLE) vendor?: string;
  @Field(day) start?: string;
  @Field(day, CLEARABLE) until?: string;
  @Field(integer(1, 31), { description: 'Of the month; the last, in a shorter one.' }) day?: number;
  @Field(object(LineDto), { listOf: LIMITS.entryLines }) lines?: LineDto[];
}

class ProjectDto extends ListedDto {
  @Field(code, KEY) project!: string;
  @Field(money, CLEARABLE) ceiling?: string;
  @Field(day, CLEARABLE) start?: string;
  @Field(day, CLEARABLE) until?: string;
}

export const REFERENCE_DTOS: Record<ReferenceTable, Dto> = {
  FUND: FundDto,
  DVSN: DivisionDto,
  ORGN: OrganisationDto,
  PGMT: ProgramDto,
  BOCT: ObjectClassDto,
  RSRC: RevenueSourceDto,
  VEND: VendorDto,
  DOCT: DocumentTypeDto,
  USER: UserDto,
  PPRT: InterestRateDto,
  BOXT: BoxRuleDto,
  ACXT: CrossWalkDto,
  STCK: StockDto,
  PROJ: ProjectDto,
  REPV: RecurringVoucherDto,
};
