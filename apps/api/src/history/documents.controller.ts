import type { Readable } from 'node:stream';
import type { DocumentView, Timeline } from '@fisc/domain';
import { Book, readDocument, readHistory, readPrintout, readTimeline } from '@fisc/engine';
import { printedDocumentOf } from '@fisc/formats';
import { Controller, Get, Header, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { attach } from '../http/attachment';
import { AsOfDto } from '../http/common.dto';
import { Answers } from '../http/routes';
import { documentId } from '../validation/identifiers';
import { Segment } from '../validation/pipes';
import { eventList } from './lines';

@ApiTags('Documents')
@Controller('v1/documents')
export class DocumentsController {
  constructor(private readonly book: Book) {}

  @Get(':id')
  @Answers("What a document's accepted entries add up to", {
    description: '{id, kind, vendor, amount, cancelled, lines, …}',
  })
  read(@Segment('id', documentId) id: string, @Query() { asOf }: AsOfDto): Promise<DocumentView> {
    return readDocument(this.book, id, asOf);
  }

  @Get(':id/pdf')
  @Answers('A bill or an order, to print and send', { description: 'A PDF.' })
  async pdf(
    @Segment('id', documentId) id: string,
    @Query() { asOf }: AsOfDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Readable> {
    const printout = await readPrintout(this.book, id, asOf);
    attach(reply, 'application/pdf', `${id}.pdf`);
    return printedDocumentOf(printout);
  }

  @Get(':id/timeline')
  @Answers("A document's history in words, with what each save changed", { description: '{happenings, earlier}' })
  timeline(@Segment('id', documentId) id: string, @Query() { asOf }: AsOfDto): Promise<Timeline> {
    return readTimeline(this.book, id, asOf);
  }

  @Get(':id/history')
  @Header('content-type', 'application/json; charset=utf-8')
  @Answers("Every event on any of a document's entries, archived ones too", { description: '{events}' })
  async history(@Segment('id', documentId) id: string): Promise<Readable> {
    return eventList(await readHistory(this.book, id));
  }
}
