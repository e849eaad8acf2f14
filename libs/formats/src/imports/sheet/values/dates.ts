import { isDay, type DateFormat } from '@fisc/domain';
import type { Readings } from './convention';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const LONGEST_DATE = 60;
/** A year of two digits is from 1969 to 2068, as in POSIX. */
const LAST_SHORT_YEAR = 68;

const TIME = /(?:t|,? +(?:at )?)\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? */;
const YEAR_FIRST = /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d\d|\d{4})$/;

function dayOf(year = '', month = '', day = ''): string | undefined {
  const century = year.length === 2 ? (Number(year) > LAST_SHORT_YEAR ? '19' : '20') : '';
  const written = `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDay(written) ? written : undefined;
}

function spelled(text: string, given: DateFormat | undefined): string | undefined {
  const words = text.replace(/(?<=\d)(st|nd|rd|th)\b( of\b)?/, '').match(/[a-z]+|\d+/g) ?? [];
  const name = words.find((word) => /^[a-z]{3}/.test(word));
  const month = name === undefined ? 0 : MONTHS.findIndex((each) => each.startsWith(name)) + 1;
  const [first = '', second] = words.filter((word) => word !== name);
  if (words.length !== 3 || month === 0) return undefined;
  const isYearFirst = first.length === 4 || (given === 'ymd' && second?.length !== 4);
  return isYearFirst ? dayOf(first, String(month), second) : dayOf(second, String(month), first);
}

/** The day, if the text can mean only one whatever the style. A time of day is dropped. */
export function dateReadings(written: string, given?: DateFormat): string | Readings {
  if (isDay(written)) return written;
  if (written.length > LONGEST_DATE) return {};
  const text = written
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/\p{Pd}/gu, '-')
    .replace(TIME, '')
    .replace(WEEKDAY, '');

  const iso = YEAR_FIRST.exec(text);
  if (iso) return dayOf(iso[1] ?? iso[4], iso[2] ?? iso[5], iso[3] ?? iso[6]) ?? {};
  const [, first, separator, second, third] = YEAR_LAST.exec(text) ?? [];
  if (third === undefined) return spelled(text, given) ?? {};

  // Hardly anyone puts a short year first unless with hyphens, and to allow it would leave all of 13/02/26 in doubt.
  const mayLeadWithYear = third.length === 2 && (separator === '-' || given === 'ymd');
  const readings = Object.entries({
    mdy: dayOf(third, first, second),
    dmy: dayOf(third, second, first),
    ymd: mayLeadWithYear ? dayOf(first, second, third) : undefined,
  });
  return Object.fromEntries(readings.filter(([, day]) => day !== undefined));
}
