import type { User } from '@fisc/domain';
import { Book, eventFeed, headFeed, tableFeed, tableNamed } from '@fisc/engine';
import { applyDecorators, Controller, Get, Headers, Param, Query, Res } from '@nestjs/common';
import { ApiHeader, ApiProduces, ApiQuery, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { AfterDto, position } from '../history/after.dto';
import { Reader } from '../http/parameters';
import { Answers } from '../http/routes';
import { withFilters } from '../validation/filters';
import { parserOf } from '../validation/parse';
import { sendEvents, sendHead, sendTable } from './frames';
import { Subscribers } from './subscribers';

const parsePosition = parserOf(position);

/** The header wins, since a browser that reconnects sends it along with the first URL. */
function startOf(lastEventId: string | undefined, after: number | undefined): number | undefined {
  return lastEventId ? (parsePosition(lastEventId, 'Last-Event-ID') as number) : after;
}

function Streams(summary: string, description: string): MethodDecorator {
  return applyDecorators(
    Answers(summary, { description: `Server-Sent Events, each with its position as its id. ${description}` }),
    ApiProduces('text/event-stream'),
    ApiHeader({ name: 'last-event-id', required: false, description: 'As `after`, over which it wins.' }),
  );
}

@ApiTags('Subscriptions')
@Controller('v1')
export class StreamsController {
  constructor(
    private readonly book: Book,
    private readonly subscribers: Subscribers,
  ) {}

  @Get('events/stream')
  @Streams('Follow the log: every event once, in order', 'A message is an event.')
  async events(
    @Reader() user: User,
    @Query() { after }: AfterDto,
    @Headers('last-event-id') lastEventId: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    this.subscribers.open(reply, await eventFeed(this.book, user, startOf(lastEventId, after)), sendEvents);
  }

  @Get('head/stream')
  @Streams('Hear that the book has changed, without hearing how', 'A message is {position}.')
  head(
    @Query() { after }: AfterDto,
    @Headers('last-event-id') lastEventId: string | undefined,
    @Res() reply: FastifyReply,
  ): void {
    this.subscribers.open(reply, headFeed(startOf(lastEventId, after)), sendHead);
  }

  @Get('tables/:name/stream')
  @Streams(
    'Follow a table, from its whole or from a position. Key columns are filters',
    'A message is {position, rows, removed}.',
  )
  @ApiQuery({ type: AfterDto })
  async table(
    @Reader() user: User,
    @Param('name') name: string,
    @Query() query: object,
    @Headers('last-event-id') lastEventId: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { filters, after } = withFilters(AfterDto, query);
    const feed = await tableFeed(this.book, user, tableNamed(name), { filters, after: startOf(lastEventId, after) });
    this.subscribers.open(reply, feed, sendTable);
  }
}
