import { Book, type Caller, closeYear, previewClose, rollForward } from '@fisc/engine';
import { Controller, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { PreviewDto } from '../http/common.dto';
import { Asker } from '../http/parameters';
import { Commands } from '../http/routes';
import { Segment } from '../validation/pipes';
import { yearText } from '../validation/values';

@ApiTags('Year-end')
@Controller('v1/years/:fy')
export class YearsController {
  constructor(private readonly book: Book) {}

  @Post('close')
  @Commands('Close a fiscal year for good, or finish a close that was interrupted', {
    description:
      '{fy, status, requisitionsReleased, released, fundsClosed}; a preview has {warnings, funds} as well. ' +
      'A 409 has {openEntries, openEntryCount, openYears}.',
  })
  close(
    @Asker() caller: Caller,
    @Segment('fy', yearText) fy: number,
    @Query() { preview }: PreviewDto,
  ): Promise<object> {
    return (preview ? previewClose : closeYear)(this.book, caller, fy);
  }

  @Post('roll-forward')
  @Commands("Copy a year's annual funds into the next", { description: '{fy, funds}: the next year, and those added.' })
  rollForward(@Asker() caller: Caller, @Segment('fy', yearText) fy: number): Promise<object> {
    return rollForward(this.book, caller, fy);
  }
}
