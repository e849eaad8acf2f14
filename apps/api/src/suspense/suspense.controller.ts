import { type EntryView, notFound, type Preview, VERBS } from '@fisc/domain';
import { actOnEntry, Book, type Caller, previewEntry, readEntry } from '@fisc/engine';
import { Body, Controller, Get, Param, Post, Put, Query, Res } from '@nestjs/common';
import { ApiParam, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { AsOfDto, ReasonDto } from '../http/common.dto';
import { Asker, SeenVersion } from '../http/parameters';
import { Answers, Commands, TakesVersion } from '../http/routes';
import { entryId } from '../validation/identifiers';
import { Segment } from '../validation/pipes';
import { EntryAnswer, PreviewAnswer } from './entry.answers';
import { CopyDto, FollowUpDto, NewEntryDto, SaveEntryDto, ScheduleDto } from './entry.dto';

const PLAIN_VERBS = VERBS.filter((verb) => verb !== 'schedule' && verb !== 'return');
const ENTRY = { type: EntryAnswer, description: 'The entry as it now stands.' };

@ApiTags('Suspense file')
@Controller('v1/suspense')
export class SuspenseController {
  constructor(private readonly book: Book) {}

  @Post()
  @Commands('NEW: put an entry on the suspense file', { ...ENTRY, status: 201 })
  create(@Asker() caller: Caller, @Query() query: FollowUpDto, @Body() form: NewEntryDto): Promise<EntryView> {
    return actOnEntry(this.book, caller, { verb: 'new', form, followUp: query.then });
  }

  @Get(':entry')
  @Answers('Read an entry', ENTRY)
  async read(
    @Segment('entry', entryId) entry: string,
    @Query() { asOf }: AsOfDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<EntryView> {
    const view = await readEntry(this.book, entry, asOf);
    reply.header('etag', `"${view.version}"`);
    return view;
  }

  @Get(':entry/preview')
  @Answers('See what the check would give now, and what running the entry would post', { type: PreviewAnswer })
  preview(@Asker() caller: Caller, @Segment('entry', entryId) entry: string): Promise<Preview> {
    return previewEntry(this.book, caller, entry);
  }

  @Put(':entry')
  @Commands("Save: replace an entry's content", ENTRY)
  @TakesVersion()
  save(
    @Asker() caller: Caller,
    @Segment('entry', entryId) entry: string,
    @SeenVersion() version: number | undefined,
    @Query() query: FollowUpDto,
    @Body() form: SaveEntryDto,
  ): Promise<EntryView> {
    return actOnEntry(this.book, caller, { verb: 'save', target: { entry, version }, form, followUp: query.then });
  }

  @Post(':entry/copy')
  @Commands("Make a new entry with the same content and today's date", { ...ENTRY, status: 201 })
  @TakesVersion()
  copy(
    @Asker() caller: Caller,
    @Segment('entry', entryId) entry: string,
    @SeenVersion() version: number | undefined,
    @Body() naming: CopyDto,
  ): Promise<EntryView> {
    return actOnEntry(this.book, caller, { verb: 'copy', target: { entry, version }, naming });
  }

  @Post(':entry/schedule')
  @Commands('Leave an entry, unchecked, for the cycle', ENTRY)
  @TakesVersion()
  schedule(
    @Asker() caller: Caller,
    @Segment('entry', entryId) entry: string,
    @SeenVersion() version: number | undefined,
    @Body() details: ScheduleDto,
  ): Promise<EntryView> {
    return actOnEntry(this.book, caller, { verb: 'schedule', target: { entry, version }, details });
  }

  @Post(':entry/return')
  @Commands('Send an entry back to its author', ENTRY)
  @TakesVersion()
  sendBack(
    @Asker() caller: Caller,
    @Segment('entry', entryId) entry: string,
    @SeenVersion() version: number | undefined,
    @Body() details: ReasonDto,
  ): Promise<EntryView> {
    return actOnEntry(this.book, caller, { verb: 'return', target: { entry, version }, details });
  }

  @Post(':entry/:verb')
  @Commands('Apply a verb that takes no body', ENTRY)
  @ApiParam({ name: 'verb', enum: PLAIN_VERBS })
  @TakesVersion()
  apply(
    @Asker() caller: Caller,
    @Segment('entry', entryId) entry: string,
    @SeenVersion() version: number | undefined,
    @Param('verb') name: string,
  ): Promise<EntryView> {
    const verb = PLAIN_VERBS.find((each) => each === name);
    if (!verb) throw notFound(`There is no such verb. An entry takes copy, ${VERBS.join(', ')}.`);
    return actOnEntry(this.book, caller, { verb, target: { entry, version } });
  }
}
