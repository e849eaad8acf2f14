import { FIELD_TYPES, isRecord, isStorable, LIMITS } from '@fisc/domain';
import { Field } from '../validation/field';
import { flag, matching, oneOf, parsed } from '../validation/values';

const NAME = /^[A-Za-z]\w{0,39}$/;
const SCALAR = `text of at most ${LIMITS.textLength} characters, or a number`;

const isScalar = (value: unknown): boolean =>
  typeof value === 'string' ? value.length <= LIMITS.textLength && isStorable(value) : Number.isFinite(value);

/** The rules know which type each must have. */
function scalars(given: unknown): object | undefined {
  if (!isRecord(given)) return undefined;
  const fields = Object.entries(given).filter(([, value]) => value !== null);
  const isSound =
    fields.length <= LIMITS.declaredFields && fields.every(([name, value]) => NAME.test(name) && isScalar(value));
  return isSound ? Object.fromEntries(fields) : undefined;
}

export const fieldValues = parsed(scalars, `an object of the type's declared fields, each ${SCALAR}`, {
  type: 'object',
  additionalProperties: { oneOf: [{ type: 'string' }, { type: 'number' }] },
});

export class DeclaredFieldDto {
  @Field(matching(NAME, 'a letter, and then up to 39 letters, digits or _', 'room'), { required: true }) name!: string;
  @Field(oneOf(FIELD_TYPES), { required: true }) type!: string;
  @Field(flag) required?: boolean;
  @Field(parsed((value) => (isScalar(value) ? value : undefined), SCALAR, { type: String }), {
    listOf: LIMITS.declaredValues,
  })
  values?: string[];
}
