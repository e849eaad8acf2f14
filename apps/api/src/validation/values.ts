import {
  type Input,
  isDay,
  isNegative,
  isPeriod,
  isStorable,
  LIMITS,
  parseMoney,
  parseQuantity,
  parseUnitCost,
} from '@fisc/domain';
import {
  IsBoolean,
  IsIn,
  IsInt,
  IsNotEmpty,
  IsString,
  Matches,
  Max,
  maxLength,
  Min,
  NotEquals,
  ValidateBy,
} from 'class-validator';
import type { Dto, ValueType } from './field';

const MALFORMED = Symbol('malformed');

const satisfying = (test: (value: string) => boolean, message: string): PropertyDecorator =>
  ValidateBy(
    { name: message, validator: { validate: (value) => typeof value === 'string' && test(value) } },
    { message },
  );

const ifText =
  (tidy: (text: string) => unknown) =>
  (value: unknown): unknown =>
    typeof value === 'string' ? tidy(value) : value;

/** A value with one canonical form, which `parse` gives if it can. */
export function parsed(parse: (value: unknown) => unknown, form: string, schema: object, input?: Input): ValueType {
  return {
    tidy: (value) => parse(value) ?? MALFORMED,
    rules: [NotEquals(MALFORMED, { message: `must be ${form}` })],
    schema,
    input,
  };
}

export function parsedText(parse: (text: string) => unknown, form: string, example: string, input?: Input): ValueType {
  return parsed(
    (value) => (typeof value === 'string' ? parse(value) : undefined),
    form,
    { type: String, example },
    input,
  );
}

export function text(
  most: number,
  { tidy, least = 0 }: { tidy?: (text: string) => string; least?: number } = {},
): ValueType {
  return {
    tidy: tidy && ifText(tidy),
    rules: [
      IsString({ message: 'must be text' }),
      satisfying((value) => value.length <= most || maxLength(value, most), `must be at most ${most} characters long`),
      ...(least > 0 ? [IsNotEmpty({ message: 'must not be blank' })] : []),
      satisfying(isStorable, 'must not hold a NUL or half a surrogate pair'),
    ],
    schema: { type: String, maxLength: most },
  };
}

function codeLike(tidy: (text: string) => string, least: number): ValueType {
  const type = text(LIMITS.codeLength, { tidy, least });
  return {
    ...type,
    input: 'code',
    rules: [...(type.rules ?? []), Matches(/^\P{Cc}*$/u, { message: 'must not hold a control character' })],
  };
}

export const code = codeLike((value) => value.trim().toUpperCase(), 1);
export const codeOrBlank = codeLike((value) => value.trim().toUpperCase(), 0);
export const userId: ValueType = { ...codeLike((value) => value.trim().toLowerCase(), 1), input: 'text' };
export const name = text(LIMITS.nameLength);
export const prose = text(LIMITS.textLength);
export const reason = text(LIMITS.textLength, { tidy: (value) => value.trim(), least: 1 });

export function matching(
  form: RegExp,
  description: string,
  example: string,
  tidy?: (text: string) => string,
): ValueType {
  return {
    tidy: tidy && ifText(tidy),
    rules: [Matches(form, { message: `must be ${description}` })],
    schema: { type: String, pattern: form.source, example },
  };
}

export function integer(least: number, most: number): ValueType {
  const message = `must be a whole number from ${least} to ${most}`;
  return {
    rules: [IsInt({ message }), Min(least, { message }), Max(most, { message })],
    schema: { type: 'integer', minimum: least, maximum: most },
    input: 'integer',
  };
}

/** In a query, where everything is text. */
export function integerText(least: number, most: number): ValueType {
  return { ...integer(least, most), tidy: ifText((value) => (/^\d{1,16}$/.test(value) ? Number(value) : value)) };
}

export const lineNumber = integer(1, LIMITS.lineNumber);
export const year = integer(LIMITS.firstYear, LIMITS.lastYear);
export const yearText = integerText(LIMITS.firstYear, LIMITS.lastYear);
export const flag: ValueType = {
  rules: [IsBoolean({ message: 'must be true or false' })],
  schema: { type: Boolean },
  input: 'flag',
};

export const flagText: ValueType = {
  ...flag,
  tidy: ifText((value) => (value === 'true' || value === 'false' ? value === 'true' : value)),
};

export function oneOf(choices: readonly string[]): ValueType {
  const spelling = new Map(choices.map((choice) => [choice.toLowerCase(), choice]));
  return {
    tidy: ifText((value) => spelling.get(value.trim().toLowerCase())),
    rules: [IsIn(choices, { message: `must be one of ${choices.join(', ')}` })],
    schema: { type: String, enum: choices },
    input: 'choice',
    choices,
  };
}

export const money = parsed(
  (value) => parseMoney(value),
  `an amount such as "-12.50": at most two decimals, and below 10^${LIMITS.amountDigits} in size`,
  { type: String, example: '857.25', description: 'A string or a number, with at most two decimals.' },
  'money',
);

export const unsignedMoney = parsed(
  (value) => {
    const amount = parseMoney(value);
    return amount && isNegative(amount) ? undefined : amount;
  },
  'an amount of zero or more, with at most two decimals',
  money.schema,
  'money',
);

export const quantity = parsed(
  parseQuantity,
  `a quantity such as "2.5": at most three decimals, and below 10^${LIMITS.amountDigits} in size`,
  { type: String, example: '2.5' },
  'number',
);

export const unitCost = parsed(
  parseUnitCost,
  `a price such as "21.505": at most six decimals, from zero to below 10^${LIMITS.amountDigits}`,
  { type: String, example: '21.505' },
  'number',
);

export const percent = parsed(
  (value) => {
    const written = typeof value === 'number' ? String(value) : value;
    return typeof written === 'string' && /^\d{1,3}(\.\d{1,6})?$/.test(written) ? written : undefined;
  },
  'a percentage such as "4.625", below 1000 and with at most six decimals',
  { type: String, example: '4.625' },
  'number',
);

export const day: ValueType = {
  rules: [satisfying(isDay, `must be a date such as 2026-02-10, from ${LIMITS.firstYear} to ${LIMITS.lastYear}`)],
  schema: { type: String, format: 'date', example: '2026-02-10' },
  input: 'date',
};

export const period: ValueType = {
  tidy: ifText((value) => value.trim().toUpperCase()),
  rules: [satisfying(isPeriod, 'must be a period such as 2026-P05, from P01 to P13')],
  schema: { type: String, example: '2026-P05' },
  input: 'period',
};

export const object = (nested: Dto): ValueType => ({ nested, schema: { type: nested } });
