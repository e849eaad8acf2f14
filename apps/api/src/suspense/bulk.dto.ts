import {
  FOLLOW_UPS,
  type FollowUp,
  invalid,
  LIMITS,
  type Money,
  Refusal,
  type Ticket,
  type Verb,
  type VerbDetails,
  VERBS,
} from '@fisc/domain';
import type { EntryCommand } from '@fisc/engine';
import { ReasonDto } from '../http/common.dto';
import { Nothing } from '../http/nothing-extra.guard';
import { Field } from '../validation/field';
import { entryId } from '../validation/identifiers';
import { parse, parserOf } from '../validation/parse';
import { integer, money, oneOf } from '../validation/values';
import { CopyDto, NewEntryDto, SaveEntryDto, ScheduleDto } from './entry.dto';

const anything = { schema: { type: Object } };

export class TicketDto implements Ticket {
  @Field(integer(0, 1_000_000), { required: true }) count!: number;
  @Field(money, { required: true, description: 'The sum of all its lines, of either sign.' }) total!: Money;
}

export class BulkCommandDto {
  @Field(oneOf(['new', 'save', 'copy', ...VERBS]), { required: true }) verb!: 'new' | 'save' | 'copy' | Verb;
  @Field(entryId, { description: 'For every verb but new.' }) entry?: string;
  @Field(anything, { description: "What the verb's own route takes." }) body?: unknown;
  @Field(oneOf(FOLLOW_UPS), { description: 'After new or save.' }) then?: FollowUp;
  @Field(integer(0, Number.MAX_SAFE_INTEGER), { description: 'As If-Match.' }) version?: number;
}

export function parseDetails(verb: Verb, body: unknown, path = ''): VerbDetails {
  return parse<object>(verb === 'schedule' ? ScheduleDto : verb === 'return' ? ReasonDto : Nothing, body, path);
}

function commandOf(given: unknown, path: string): EntryCommand {
  const { verb, entry, version, body = {}, then: followUp } = parse(BulkCommandDto, given, path);
  const bodyPath = `${path}.body`;
  if (verb === 'new') {
    if (entry !== undefined) throw invalid(`${path}.entry`, 'does not go with new, which takes body.id');
    return { verb, form: parse(NewEntryDto, body, bodyPath), followUp };
  }
  if (entry === undefined) throw invalid(`${path}.entry`, 'is required');
  const target = { entry, version };
  if (verb === 'save') return { verb, target, form: parse(SaveEntryDto, body, bodyPath), followUp };
  if (followUp !== undefined) throw invalid(`${path}.then`, 'goes only with new and save');
  if (verb === 'copy') return { verb, target, naming: parse(CopyDto, body, bodyPath) };
  return { verb, target, details: parseDetails(verb, body, bodyPath) };
}

const parseList = parserOf(anything, { listOf: LIMITS.bulkCommands });

/** Each command stands by itself, so one that is malformed becomes its own refusal. */
export function parseBulk(body: unknown): (EntryCommand | Refusal)[] {
  return (parseList(body, '') as unknown[]).map((given, at) => {
    try {
      return commandOf(given, `[${at}]`);
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  });
}
