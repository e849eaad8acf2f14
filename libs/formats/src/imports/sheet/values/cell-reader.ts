import { isDay, isRecord, SECRET_FIELDS } from '@fisc/domain';
import BigNumber from 'bignumber.js';
import type { Column } from '../columns';
import { Fault, shown, type Cell } from '../grid/grid';
import type { SheetOptions } from '../options';
import { Codes, isScientific, LOST_DIGITS } from './codes';
import { Convention, type Readings } from './convention';
import { dateReadings } from './dates';
import { amountOf, fromScientific, integerOf, numberReadings, withoutNoise } from './numbers';

type Sound = Exclude<Cell, Fault>;

const EITHER = {
  flag: { yes: /^(true|yes|y|t|1|x)$/i, no: /^(false|no|n|f|0)$/i, fault: new Fault('is not yes, no, true or false') },
  sign: { yes: /^d(ecrease)?$/i, no: /^i(ncrease)?$/i, fault: new Fault('is not I or D') },
  final: { yes: /^f(inal)?$/i, no: /^p(artial)?$/i, fault: new Fault('is not P or F') },
};

function either(text: string, { yes, no, fault }: (typeof EITHER)['flag']): boolean | Fault {
  return yes.test(text) || (no.test(text) ? false : fault);
}

/** An export has the last four digits of a secret, which cannot be entered. */
const isLast4 = (name: string): boolean => name.endsWith('Last4') && SECRET_FIELDS.has(name.slice(0, -5));

function jsonOf(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text, (name, each: unknown) => (isLast4(name) ? undefined : each));
    return Array.isArray(value) || isRecord(value) ? value : new Fault('is not a JSON object or list');
  } catch {
    return new Fault('is not JSON');
  }
}

/** Reads the cells of one column, once it has observed them all. */
export class CellReader {
  private readonly convention: Convention;
  private readonly codes: Codes;
  private readonly type: 'date' | 'number' | 'other';

  constructor(
    private readonly column: Column,
    private readonly options: SheetOptions,
    private readonly separator: string | undefined,
  ) {
    const input = column.form ?? column.field.input;
    this.type = input === 'date' ? 'date' : ['money', 'number', 'integer'].includes(input) ? 'number' : 'other';
    this.convention =
      this.type === 'date'
        ? new Convention('--date-format', options.dateFormat)
        : new Convention('--decimal', options.decimal, separator === ',' ? 'comma' : undefined);
    this.codes = new Codes(column);
  }

  observe(cell: Cell): void {
    if (this.type === 'other') return this.codes.observe(cell);
    if (typeof cell !== 'string' || this.isJson(cell) || this.isRunTogether(cell)) return;
    for (const text of this.column.field.isMany ? this.several(cell) : [cell]) {
      const readings = this.readingsOf(text);
      if (typeof readings !== 'string') this.convention.observe(readings);
    }
  }

  /** The value of a cell that is not blank, or a `Fault`. */
  read(cell: Cell): unknown {
    if (cell instanceof Fault) return cell;
    if (this.isJson(shown(cell))) return jsonOf(shown(cell));
    if (!this.column.field.isMany) return this.one(cell);
    if (this.isRunTogether(shown(cell))) return new Fault('needs a semicolon between its numbers');
    const values = (typeof cell === 'string' ? this.several(cell) : [cell]).map((each) => this.one(each));
    return values.find((value) => value instanceof Fault) ?? values;
  }

  private isJson(text: string): boolean {
    return this.column.form === 'json' || (this.column.field.isMany === true && text.startsWith('['));
  }

  /** `0,5000` is two amounts, and must not pass for a half. */
  private isRunTogether(text: string): boolean {
    return this.column.field.isMany === true && this.column.field.input === 'money' && /,\d{4}/.test(text);
  }

  private several(text: string): string[] {
    const { input } = this.column.field;
    const between = input === 'date' ? /[;|\n]/ : input === 'money' || input === 'number' ? /[;|\n]|, / : /[;|\n,]/;
    return text
      .split(between)
      .map((each) => each.trim())
      .filter(Boolean);
  }

  private one(cell: Sound): unknown {
    const { form, field } = this.column;
    if (form === 'sign' || form === 'final') return either(shown(cell), EITHER[form]);
    if (field.input === 'flag') return either(shown(cell), EITHER.flag);
    if (this.type === 'other') return this.codes.read(cell);
    if (this.type === 'date') return this.day(cell);
    const decimal = this.decimal(cell);
    if (decimal instanceof Fault) return decimal;
    if (field.input === 'money') return amountOf(decimal);
    return field.input === 'integer' ? integerOf(decimal) : withoutNoise(decimal);
  }

  private readingsOf(text: string): string | Readings {
    if (this.type === 'date') return dateReadings(text, this.options.dateFormat);
    return numberReadings(this.column.field.input === 'number' ? text.replace(/%$/, '') : text);
  }

  private settled(text: string, what: string, asWritten?: string): string | Fault {
    const readings = this.readingsOf(text);
    if (typeof readings === 'string') return readings;
    return Object.keys(readings).length > 0 ? this.convention.choose(readings, asWritten) : new Fault(`is not ${what}`);
  }

  private day(cell: Sound): string | Fault {
    const text = shown(cell);
    if (isDay(text)) return text;
    if (/^\d{5}(\.\d+)?$/.test(text))
      return new Fault('is a spreadsheet’s number for a day. Format the column as dates');
    return this.settled(text, 'a date in the calendar, such as 2026-02-10');
  }

  private decimal(cell: Sound): string | Fault {
    const { input } = this.column.field;
    if (typeof cell === 'string') {
      if (isScientific(cell)) return fromScientific(cell) ?? LOST_DIGITS;
      // A rate of 4.625 is ordinary, unless semicolons hint that commas are taken for decimals.
      const asWritten = input === 'number' && this.separator !== ';' ? cell.replace(/ ?%$/, '') : undefined;
      return this.settled(cell, input === 'money' ? 'an amount, such as 1,234.50' : 'a number', asWritten);
    }
    if (cell.kind === 'date') return new Fault('is a date, and not a number');
    if (!cell.isPercent) return cell.text;
    return input === 'number' ? new BigNumber(cell.text).shiftedBy(2).toFixed() : new Fault('is a percentage');
  }
}
