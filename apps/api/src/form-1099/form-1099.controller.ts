import { freezeYear, markFiled, reopenYear } from '@fisc/domain';
import { adjustYear, Book, type Caller, changeYear } from '@fisc/engine';
import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { ReasonDto } from '../http/common.dto';
import { Asker } from '../http/parameters';
import { Commands } from '../http/routes';
import { Segment } from '../validation/pipes';
import { yearText } from '../validation/values';
import { AdjustmentDto, adjustmentOf } from './adjustment.dto';

const YEAR = { description: '{year, frozen, filings}' };

@ApiTags('Form 1099')
@Controller('v1/1099/:year')
export class Form1099Controller {
  constructor(private readonly book: Book) {}

  @Post('adjustments')
  @Commands("Recode a paid line, add an amount paid elsewhere, or correct a recipient's name, address or TIN")
  adjust(
    @Asker() caller: Caller,
    @Segment('year', yearText) year: number,
    @Body() body: AdjustmentDto,
  ): Promise<object> {
    return adjustYear(this.book, caller, year, adjustmentOf(body));
  }

  @Post('freeze')
  @Commands("Hold a year's forms still, to file them", YEAR)
  freeze(@Asker() caller: Caller, @Segment('year', yearText) year: number): Promise<object> {
    return changeYear(this.book, caller, year, (situation) => freezeYear(situation, year));
  }

  @Post('reopen')
  @Commands('Let a frozen year move again, unfiled', YEAR)
  reopen(
    @Asker() caller: Caller,
    @Segment('year', yearText) year: number,
    @Body() { reason }: ReasonDto,
  ): Promise<object> {
    return changeYear(this.book, caller, year, (situation) => reopenYear(situation, year, reason));
  }

  @Post('filed')
  @Commands('Say that the frozen forms were filed. What then differs from them is a correction', YEAR)
  filed(@Asker() caller: Caller, @Segment('year', yearText) year: number): Promise<object> {
    return changeYear(this.book, caller, year, (situation) => markFiled(situation, year));
  }
}
