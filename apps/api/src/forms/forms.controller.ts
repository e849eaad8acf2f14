import {
  type DeclaredField,
  type DocumentForm,
  type DocumentType,
  type FormField,
  type Forms,
  kindNamed,
  layoutOfForm,
  localDay,
  periodOf,
} from '@fisc/domain';
import { Book, nowOn } from '@fisc/engine';
import { DOCUMENT_TYPES } from '@fisc/projections';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { REFERENCE_DTOS } from '../administration/reference.dto';
import { SettingsDto } from '../administration/settings.dto';
import { Answers } from '../http/routes';
import { FORMATS } from '../imports/formats';
import { ContentDto, LineDto } from '../suspense/entry.dto';
import { formFieldsOf } from '../validation/field';

const HEADER = formFieldsOf(ContentDto);
const LINE = formFieldsOf(LineDto);
const REFERENCE = Object.fromEntries(Object.entries(REFERENCE_DTOS).map(([table, dto]) => [table, formFieldsOf(dto)]));
const SETTINGS = formFieldsOf(SettingsDto);

/** A name stands for a field, or for all those of an object. */
const named = (fields: readonly FormField[], names: readonly string[]): FormField[] =>
  names.flatMap((name) => fields.filter((field) => field.name === name || field.name.startsWith(`${name}.`)));

function declared({ name, type, required, values = [] }: DeclaredField): FormField {
  const choices = values.length > 0 ? values.map(String) : undefined;
  return { name: `fields.${name}`, input: choices ? 'choice' : type, choices, required };
}

function formOf(type: DocumentType): DocumentForm {
  const choices = kindNamed(type.kind).lineTypes;
  const { header, line, item, drawsOn } = layoutOfForm(type);
  const own = named(HEADER, header).map((field) =>
    field.name === 'items' ? { ...field, fields: named(field.fields ?? [], item) } : field,
  );
  return {
    ...type,
    drawsOn,
    header: [...own, ...type.fields.map(declared)],
    line: named(LINE, line).map((field) => (field.name === 'type' ? { ...field, choices } : field)),
  };
}

@ApiTags('Forms')
@Controller('v1/forms')
export class FormsController {
  constructor(private readonly book: Book) {}

  @Get()
  @Answers('The fields of each document type, each reference table and the settings', {
    description: '{today, period, documents, reference, settings, importFormats}',
  })
  forms(): Promise<Forms> {
    const now = nowOn(this.book.runtime);
    return this.book.read((rows) => {
      const { timeZone, fiscalYearStartMonth } = rows.books.settings();
      const today = localDay(now, timeZone);
      const documents = rows.list(DOCUMENT_TYPES, {}).map(formOf);
      return {
        today,
        period: periodOf(today, fiscalYearStartMonth),
        documents,
        reference: REFERENCE,
        settings: SETTINGS,
        importFormats: Object.keys(FORMATS),
      };
    });
  }
}
