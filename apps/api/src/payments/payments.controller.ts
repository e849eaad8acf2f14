import {
  Book,
  type Caller,
  confirmBankChange,
  previewPayments,
  readRun,
  runPayments,
  type RunView,
} from '@fisc/engine';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { PreviewDto } from '../http/common.dto';
import { Asker } from '../http/parameters';
import { Answers, Commands } from '../http/routes';
import { Field } from '../validation/field';
import { Segment } from '../validation/pipes';
import { code, day } from '../validation/values';

class PaymentRunDto {
  @Field(day, { required: true, description: 'The day of the payments: today or earlier.' }) date!: string;
  @Field(day, { description: 'Pay what falls due by this day. By default, `date`.' }) through?: string;
}

class SeenBankDto {
  @Field(code, { nullable: true, description: 'If given, the vendor must still have it, or the answer is 412.' })
  routing?: string;
  @Field(code, { nullable: true, description: 'Likewise.' }) accountLast4?: string;
}

const RUN = {
  description:
    '{run, payments: [{payment, vendor, method, amount, interest, withheld, vouchers}], skipped: [{vendor, reason}]}',
};

@ApiTags('Payments')
@Controller('v1')
export class PaymentsController {
  constructor(private readonly book: Book) {}

  @Post('payment-runs')
  @Commands('Pay the vouchers that are due: one payment a vendor', RUN)
  run(
    @Asker() caller: Caller,
    @Query() { preview }: PreviewDto,
    @Body() { date, through = date }: PaymentRunDto,
  ): Promise<RunView> {
    return (preview ? previewPayments : runPayments)(this.book, caller, { date, through });
  }

  @Get('payment-runs/:run')
  @Answers('What a run paid, and whom it skipped', RUN)
  read(@Segment('run', code) run: string): Promise<RunView> {
    return readRun(this.book, run);
  }

  @Post('vendors/:vendor/confirm-bank')
  @Commands("Confirm a change that somebody else made to a vendor's bank account")
  confirmBank(
    @Asker() caller: Caller,
    @Segment('vendor', code) vendor: string,
    @Body() seen: SeenBankDto,
  ): Promise<object> {
    return confirmBankChange(this.book, caller, vendor, seen);
  }
}
