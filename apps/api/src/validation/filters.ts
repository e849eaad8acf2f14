import { invalid } from '@fisc/domain';
import { type Dto, shapesOf } from './field';
import { parse } from './parse';

/** Whatever is not one of the DTO's own parameters is a filter on a column. */
export function withFilters<T extends object>(dto: Dto<T>, query: object): T & { filters: Record<string, string> } {
  const own = shapesOf(dto.prototype as object);
  const given = Object.entries(query);
  const repeated = given.find(([, value]) => typeof value !== 'string');
  if (repeated) throw invalid(repeated[0], 'may be given only once');
  const filters = Object.fromEntries(given.filter(([name]) => !own.has(name))) as Record<string, string>;
  return { ...parse(dto, Object.fromEntries(given.filter(([name]) => own.has(name)))), filters };
}
