import { PAGE_LIMITS } from '@fisc/engine';
import { SHEET_FORMATS, type SheetFormat } from '@fisc/formats';
import { AsOfDto } from '../http/common.dto';
import { Field } from '../validation/field';
import { integerText, name as shortText, oneOf, prose } from '../validation/values';

export class TableQueryDto extends AsOfDto {
  @Field(integerText(1, PAGE_LIMITS.most), { description: `Rows a page; ${PAGE_LIMITS.usual} by default.` })
  limit?: number;
  @Field(prose, { description: 'The `next` of the page before.' }) cursor?: string;
  @Field(shortText, { description: 'Only the rows that hold this text in some column, in any case.' }) search?: string;
  @Field(prose, { description: 'Start at this value of the first key column.' }) from?: string;
  @Field(oneOf(['json', ...Object.keys(SHEET_FORMATS)]), { description: 'Any but json streams every matching row.' })
  format?: SheetFormat | 'json';
}
