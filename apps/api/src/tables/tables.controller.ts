import type { Readable } from 'node:stream';
import type { User } from '@fisc/domain';
import { Book, describeTables, exportTable, type Page, readPage, tableNamed } from '@fisc/engine';
import { SHEET_FORMATS } from '@fisc/formats';
import type { TableDescription } from '@fisc/projections';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiQuery, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { attach } from '../http/attachment';
import { Reader } from '../http/parameters';
import { Answers } from '../http/routes';
import { withFilters } from '../validation/filters';
import { TableQueryDto } from './table-query.dto';

@ApiTags('Tables')
@Controller('v1/tables')
export class TablesController {
  constructor(private readonly book: Book) {}

  @Get()
  @Answers('List the tables, with their keys and columns')
  list(@Reader() user: User): { tables: TableDescription[] } {
    return { tables: describeTables(user) };
  }

  @Get(':name')
  @Answers('Read a table in key order. Any column is an equality filter', {
    description: '{position, rows, next}, or a file.',
  })
  @ApiQuery({ type: TableQueryDto })
  async read(
    @Reader() user: User,
    @Param('name') name: string,
    @Query() given: object,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Page | Readable> {
    const { format = 'json', ...query } = withFilters(TableQueryDto, given);
    const table = tableNamed(name);
    if (format === 'json') return readPage(this.book, user, table, query);

    const sheet = await exportTable(this.book, user, table, query);
    const { mediaType, write } = SHEET_FORMATS[format];
    attach(reply.header('fisc-position', sheet.position), mediaType, `${table.name}.${format}`);
    return write(sheet);
  }
}
