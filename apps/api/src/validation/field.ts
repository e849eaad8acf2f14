import { isSecretField, type FormField, type Input } from '@fisc/domain';
import { ApiProperty } from '@nestjs/swagger';

export type Dto<T extends object = object> = new () => T;

/** What any field may say of itself. */
export interface FieldOptions {
  readonly required?: boolean;
  /** Whether null is a value. Elsewhere it counts as leaving the field out. */
  readonly nullable?: boolean;
  /** Makes it a list of at most this many. */
  readonly listOf?: number;
  readonly description?: string;
  readonly example?: unknown;
}

/** A kind of value: how it is tidied, the class-validator rules that it must then pass, and how OpenAPI shows it. */
export interface ValueType {
  readonly tidy?: (value: unknown) => unknown;
  readonly rules?: readonly PropertyDecorator[];
  readonly nested?: Dto;
  readonly schema: object;
  /** How a form takes it: as text, unless it says otherwise. */
  readonly input?: Input;
  readonly choices?: readonly string[];
}

export type FieldShape = FieldOptions & Omit<ValueType, 'rules' | 'schema'>;

const SHAPES = new WeakMap<object, Map<string, FieldShape>>();

export function Field({ rules = [], schema, ...shape }: ValueType, options: FieldOptions = {}): PropertyDecorator {
  const { required = false, nullable, listOf, description, example } = options;
  const list = listOf !== undefined && { isArray: true, maxItems: listOf };
  const said = Object.entries({ description, example }).filter(([, value]) => value !== undefined);
  const documented = ApiProperty({
    ...schema,
    ...list,
    required,
    nullable,
    ...Object.fromEntries(said),
  });
  return (prototype, name) => {
    for (const decorate of [documented, ...rules]) decorate(prototype, name);
    const shapes = SHAPES.get(prototype) ?? new Map<string, FieldShape>();
    SHAPES.set(prototype, shapes.set(String(name), { ...options, ...shape }));
  };
}

/** A DTO's fields, with those that it inherits. */
export function shapesOf(prototype: object | null): Map<string, FieldShape> {
  if (prototype === null) return new Map();
  return new Map([...shapesOf(Object.getPrototypeOf(prototype) as object | null), ...(SHAPES.get(prototype) ?? [])]);
}

/** A DTO's fields as a form has them: those of an object within it are spread out, under dotted names. */
export function formFieldsOf(dto: Dto, prefix = '', isInNullable?: boolean): FormField[] {
  return [...shapesOf(dto.prototype as object)].flatMap(([own, shape]): FormField[] => {
    const { nested, input = 'text', choices, listOf, required, nullable, description } = shape;
    const name = prefix + own;
    const [isMany, isSecret] = [listOf !== undefined, isSecretField(own, prefix.slice(0, -1)) || undefined];
    if (!nested) return [{ name, input, choices, isMany, required, nullable, isInNullable, isSecret, description }];
    if (listOf === undefined) return formFieldsOf(nested, `${name}.`, nullable);
    return [{ name, input: 'list', fields: formFieldsOf(nested), required, description }];
  });
}

/** Null takes the value away. */
export const CLEARABLE = { nullable: true };
