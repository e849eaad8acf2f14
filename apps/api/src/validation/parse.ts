import { isRecord, Refusal, withLongNumbersMasked } from '@fisc/domain';
import { getMetadataStorage, type ValidationArguments, type ValidatorConstraintInterface } from 'class-validator';
import { type Dto, Field, type FieldOptions, type FieldShape, shapesOf, type ValueType } from './field';

const FAULTS_TOLD = 20;
const LONGEST_NAME_TOLD = 60;

export interface Fault {
  readonly field: string;
  readonly text: string;
}

/** A request that is malformed. Its faults name fields, and never repeat a value, which might be a secret. */
export class Malformed extends Refusal {
  constructor(readonly faults: readonly Fault[]) {
    super('INVALID_REQUEST', faults.map(({ field, text }) => `${field} ${text}.`).join(' '), faults[0]?.field);
  }
}

interface Rule {
  readonly validator: ValidatorConstraintInterface;
  readonly context: ValidationArguments;
  readonly message: string;
}

interface Plan {
  readonly fields: ReadonlyMap<string, FieldShape & { readonly rules: readonly Rule[] }>;
  readonly required: readonly string[];
}

const PLANS = new Map<Dto, Plan>();

/** class-validator gathers a class's rules anew for every object. Here that is done once, and its rules are run. */
function planOf(dto: Dto): Plan {
  const known = PLANS.get(dto);
  if (known) return known;
  const storage = getMetadataStorage();
  const declared = storage.groupByPropertyName(storage.getTargetValidationMetadatas(dto, '', false, false));
  const rulesOf = (property: string): Rule[] =>
    (declared[property] ?? []).flatMap(({ constraintCls, constraints, message }) =>
      storage.getTargetValidatorConstraints(constraintCls).map(({ instance }) => ({
        validator: instance,
        context: { constraints, property, targetName: dto.name, object: {}, value: undefined },
        message: String(message),
      })),
    );
  const shapes = [...shapesOf(dto.prototype as object)];
  const plan = {
    fields: new Map(shapes.map(([name, shape]) => [name, { ...shape, rules: rulesOf(name) }])),
    required: shapes.filter(([, shape]) => shape.required).map(([name]) => name),
  };
  PLANS.set(dto, plan);
  return plan;
}

type PlannedField = NonNullable<ReturnType<Plan['fields']['get']>>;

const told = (name: string): string =>
  withLongNumbersMasked(name.slice(0, 2 * LONGEST_NAME_TOLD))
    .slice(0, LONGEST_NAME_TOLD)
    .toWellFormed();

class Parser {
  private readonly faults: Fault[] = [];

  object(dto: Dto, given: unknown, path: string): unknown {
    if (!isRecord(given)) return this.fault(path || 'The body', 'must be a JSON object');
    const { fields, required } = planOf(dto);
    const prefix = path && `${path}.`;
    const result: Record<string, unknown> = {};
    for (const name of Object.keys(given)) {
      const [field, value] = [fields.get(name), given[name]];
      if (!field) this.fault(prefix + told(name), 'is not a known field');
      else if (value !== null && value !== undefined) result[name] = this.field(field, value, prefix + name);
      else if (field.nullable) result[name] = value;
    }
    for (const name of required) if (!(name in result)) this.fault(prefix + name, 'is required');
    return result;
  }

  field(field: PlannedField, given: unknown, path: string): unknown {
    if (field.listOf === undefined) return this.value(field, given, path);
    const name = path || 'The body';
    if (!Array.isArray(given)) return this.fault(name, 'must be a list');
    if (given.length > field.listOf) return this.fault(name, `has ${given.length} items, and may have ${field.listOf}`);
    return given.map((item, at) => this.value(field, item, `${path}[${at}]`));
  }

  result(value: unknown): unknown {
    if (this.faults.length > 0) throw new Malformed(this.faults);
    return value;
  }

  private value({ nested, tidy, rules }: PlannedField, given: unknown, path: string): unknown {
    if (nested) return this.object(nested, given, path);
    const value = tidy ? tidy(given) : given;
    for (const { validator, context, message } of rules) {
      if (validator.validate(value, context) !== true) return this.fault(path, message);
    }
    return value;
  }

  private fault(field: string, text: string): null {
    if (this.faults.push({ field, text }) >= FAULTS_TOLD) throw new Malformed(this.faults);
    return null;
  }
}

export const isDto = (type: unknown): type is Dto => typeof type === 'function' && planOf(type as Dto).fields.size > 0;

/** Gives a plain object that holds the DTO's fields in their canonical forms, or refuses with all that is wrong. */
export function parse<T extends object>(dto: Dto<T>, given: unknown, path = ''): T {
  const parser = new Parser();
  return parser.result(parser.object(dto, given, path)) as T;
}

/** The same for a value that stands by itself, such as a part of a path, or a body that is a list. */
export function parserOf(type: ValueType, options?: FieldOptions): (given: unknown, path: string) => unknown {
  class Holder {
    @Field(type, options) value: unknown;
  }
  const field = planOf(Holder).fields.get('value') as PlannedField;
  return (given, path) => {
    const parser = new Parser();
    return parser.result(parser.field(field, given, path));
  };
}
