import { Refusal } from '@fisc/domain';
import { Book } from '@fisc/engine';
import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';

@ApiTags('Operations')
@Controller()
export class HealthController {
  constructor(private readonly book: Book) {}

  @Get('health')
  @ApiOperation({ summary: '200 when the book takes commands; otherwise 503, with the reason. It needs no token' })
  async health(): Promise<{ status: 'ok' }> {
    const trouble = await this.book.trouble();
    if (trouble !== undefined) throw new Refusal('UNAVAILABLE', trouble);
    return { status: 'ok' };
  }
}
