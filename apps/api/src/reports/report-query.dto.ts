import type { ReportTerms } from '@fisc/engine';
import { REPORT_FORMATS, type ReportFormat } from '@fisc/formats';
import { AsOfDto } from '../http/common.dto';
import { Field } from '../validation/field';
import { parse } from '../validation/parse';
import { code, day, name, oneOf, period, yearText } from '../validation/values';

class ReportTermsDto extends AsOfDto implements ReportTerms {
  @Field(period, { description: 'The fiscal year through this period. By default that of today, or of `asOf`.' })
  period?: string;
  @Field(yearText) bfy?: number;
  @Field(code) fund?: string;
  @Field(name, { description: 'A line of sf133 or a side of a tie point (T4.left), whose `makeup` is wanted.' })
  explain?: string;
  @Field(day, { description: 'For aging: the day at whose end it stands. By default today, or the day of `asOf`.' })
  date?: string;
}

export class ReportQueryDto extends ReportTermsDto {
  @Field(oneOf(['json', ...REPORT_FORMATS]), { description: 'By default json, but txt for treasury-file.' })
  format?: ReportFormat | 'json';
}

export const parseReportTerms = (given: object): ReportTerms & AsOfDto => parse(ReportTermsDto, given);
