import { DATE_FORMATS, DECIMALS, FOLLOW_UPS, type Destination, type FollowUp } from '@fisc/domain';
import { Field } from '../validation/field';
import { flagText, name, oneOf, text } from '../validation/values';
import { FORMATS, SHEETS, type QueryOptions } from './formats';
import { DESTINATIONS } from './targets';

export class ImportDto implements QueryOptions {
  @Field(oneOf(DESTINATIONS), { description: 'By default, documents.' }) into?: Destination;
  @Field(oneOf(FOLLOW_UPS), { description: 'A verb to apply to each new entry.' }) then?: FollowUp;
  @Field(oneOf(Object.keys(FORMATS)), { description: 'Where the bytes do not tell.' }) format?: string;
  @Field(text(255, { least: 1 }), { description: "The file's name, for the documents' history." }) name?: string;
  @Field(oneOf(DATE_FORMATS)) dateFormat?: QueryOptions['dateFormat'];
  @Field(oneOf(DECIMALS)) decimal?: QueryOptions['decimal'];
  @Field(text(40), { description: 'Where the bytes do not tell.' }) encoding?: string;
  @Field(name, { description: 'Which sheet of a workbook.' }) sheet?: string;
  @Field(text(16_384), { description: "As JSON: other people's column names, and constant values." }) map?: string;
  @Field(flagText, { description: 'Answer what was read and what is wrong, and record nothing.' }) check?: boolean;
}

export class TemplateDto {
  @Field(oneOf(DESTINATIONS), { description: 'By default, documents.' }) into?: Destination;
  @Field(oneOf(SHEETS.filter((format) => format !== 'tsv')), { description: 'By default, csv.' })
  format?: 'csv' | 'xlsx';
}
