import { BATCH_VERBS, notFound, type Ticket } from '@fisc/domain';
import { actInBulk, actOnBatch, Book, type Caller, putTicket, type Result } from '@fisc/engine';
import { Body, Controller, Param, Post, Put } from '@nestjs/common';
import { ApiBody, ApiParam, ApiTags } from '@nestjs/swagger';
import { Asker } from '../http/parameters';
import { STATUSES } from '../http/problem';
import { Commands } from '../http/routes';
import { batchId } from '../validation/identifiers';
import { Segment } from '../validation/pipes';
import { BulkCommandDto, parseBulk, parseDetails, TicketDto } from './bulk.dto';
import { ResultsAnswer } from './entry.answers';
import { ScheduleDto } from './entry.dto';

const withStatus = (result: Result): Result =>
  'problem' in result
    ? { ...result, problem: Object.assign({ status: STATUSES[result.problem.code] }, result.problem) }
    : result;

@ApiTags('Batches and bulk')
@Controller('v1')
export class BatchesController {
  constructor(private readonly book: Book) {}

  @Put('batches/:batch')
  @Commands('Give a batch the count and total that its entries must match', { type: TicketDto })
  ticket(
    @Asker() caller: Caller,
    @Segment('batch', batchId) batch: string,
    @Body() ticket: TicketDto,
  ): Promise<Ticket> {
    return putTicket(this.book, caller, batch, ticket);
  }

  @Post('batches/:batch/:verb')
  @Commands("Apply a verb to each of a batch's entries, in the order of their creation", { type: ResultsAnswer })
  @ApiParam({ name: 'verb', enum: BATCH_VERBS })
  @ApiBody({ type: ScheduleDto, required: false, description: 'Only for schedule.' })
  async apply(
    @Asker() caller: Caller,
    @Segment('batch', batchId) batch: string,
    @Param('verb') name: string,
    @Body() body: unknown,
  ): Promise<{ results: Result[] }> {
    const verb = BATCH_VERBS.find((each) => each === name);
    if (!verb) throw notFound(`There is no such verb. A batch takes ${BATCH_VERBS.join(', ')}.`);
    const details = parseDetails(verb, body ?? {});
    return { results: (await actOnBatch(this.book, caller, batch, verb, details)).map(withStatus) };
  }

  @Post('bulk')
  @Commands('Give up to 1,000 commands, which are carried out in order, each by itself', { type: ResultsAnswer })
  @ApiBody({ type: [BulkCommandDto] })
  async bulk(@Asker() caller: Caller, @Body() body: unknown): Promise<{ results: Result[] }> {
    return { results: (await actInBulk(this.book, caller, parseBulk(body))).map(withStatus) };
  }
}
