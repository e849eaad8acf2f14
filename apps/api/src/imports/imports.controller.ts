import type { Readable } from 'node:stream';
import { invalid, permit, type ImportProgress, type User } from '@fisc/domain';
import { Book, checkFile, importFile, type Caller, type Consignment } from '@fisc/engine';
import { SHEET_FORMATS, templateOf } from '@fisc/formats';
import { Controller, Get, Post, Query, Res } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { attach } from '../http/attachment';
import { Asker, Reader } from '../http/parameters';
import { explain, problemOf } from '../http/problem';
import { Answers, Commands } from '../http/routes';
import { formatOf, recognised, type QueryOptions, type Reading } from './formats';
import { ImportDto, TemplateDto } from './import.dto';
import { NDJSON, progressLines } from './progress-lines';
import { Spool } from './spool';
import { targetOf } from './targets';

function openAs(user: User, options: QueryOptions): Pick<Consignment, 'permissions'> & { reading: Reading } {
  const format = formatOf(options);
  const permissions = format.permissions(options);
  for (const permission of permissions) permit(user, permission);
  return { permissions, reading: format.open(options) };
}

@ApiTags('Imports')
@Controller('v1/imports')
export class ImportsController {
  constructor(
    private readonly book: Book,
    private readonly spool: Spool,
  ) {}

  @Post()
  @RouteConfig({ takesFile: true })
  @Commands('Load a file of documents or reference rows. The same file twice creates nothing twice', {
    description:
      '{created, accepted, rejected, pending, skipped, total, problems, problemCount}. A check has {ready, entries} ' +
      `for the first four. With Accept: ${NDJSON}, lines of {progress} and then one of {answer} or {problem}.`,
  })
  @ApiConsumes('application/octet-stream')
  @ApiBody({ schema: { type: 'string', format: 'binary' } })
  async load(
    @Asker() caller: Caller,
    @Reader() user: User,
    @Query() query: ImportDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object | Readable> {
    const { book } = this;
    const { request } = reply;
    const { into = 'documents', then: followUp, name, check } = query;
    if (followUp && into !== 'documents') throw invalid('then', 'goes only with documents');
    // What can be refused without the file is refused before it is taken.
    openAs(user, query);

    const { upload, sha256, release } = await this.spool.take(request.raw);
    const { permissions, reading } = await recognised(query, upload)
      .then((options) => openAs(user, options))
      .catch(async (error: unknown) => {
        await release();
        throw error;
      });
    // A load is finished whoever listens. A check that nobody will hear would only keep one of the few places.
    if (check) reply.raw.once('close', () => upload.abandon());
    let row = 0;
    const consignment: Consignment = {
      name,
      sha256,
      hasSecrets: reading.hasSecrets,
      permissions,
      followUp,
      read: (feedBook) => reading.findings(upload, feedBook),
      note(finding, fate) {
        row = finding.row;
        reading.note?.(finding, fate);
      },
      report: () => reading.report?.(),
    };
    const work = (check ? checkFile(book, user, consignment) : importFile(book, caller, consignment)).finally(release);
    if (!request.headers.accept?.includes(NDJSON)) return work;

    const progress = (): ImportProgress => ({ phase: row > 0 ? 'loading' : 'reading', fraction: upload.fraction, row });
    const lines = await progressLines(work, progress, (error) =>
      problemOf(explain(error, request, book.runtime.logger)),
    );
    reply.type(NDJSON).header('x-accel-buffering', 'no');
    return lines;
  }

  @Get('template')
  @Answers('An empty spreadsheet with the columns of documents, or of a reference table')
  template(@Query() query: TemplateDto, @Res({ passthrough: true }) reply: FastifyReply): Readable {
    const { into = 'documents', format = 'csv' } = query;
    const { mediaType, write } = SHEET_FORMATS[format];
    attach(reply, mediaType, `${into}-template.${format}`);
    return write(templateOf(targetOf(into)));
  }
}
