import { LIMITS } from '@fisc/domain';
import { CLEARABLE, Field } from '../validation/field';
import { flagText, name, prose, reason, text } from '../validation/values';

export class AsOfDto {
  @Field(prose, { description: 'A position or an ISO time: answer as things then stood.' }) asOf?: string;
}

export class PreviewDto {
  @Field(flagText, { description: 'Answer what would happen, and record nothing.' }) preview?: boolean;
}

export class ReasonDto {
  @Field(reason, { required: true }) reason!: string;
}

export class AddressDto {
  @Field(name, CLEARABLE) line1?: string;
  @Field(name, CLEARABLE) line2?: string;
  @Field(name, CLEARABLE) city?: string;
  @Field(name, CLEARABLE) state?: string;
  @Field(text(LIMITS.codeLength), CLEARABLE) zip?: string;
}
