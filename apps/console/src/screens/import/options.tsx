import type { ImportQuery } from '@fisc/client';
import type { ReactNode } from 'react';
import { notify } from '../../data/notices';
import { useSession } from '../../data/session';
import { Picker } from '../../ui/picker';

const AS_THE_FILE_SHOWS = { '': 'As the file shows' };
const DATE_FORMATS = {
  ...AS_THE_FILE_SHOWS,
  mdy: 'Month, day, year',
  dmy: 'Day, month, year',
  ymd: 'Year, month, day',
};
const DECIMALS = { ...AS_THE_FILE_SHOWS, point: '1,234.50', comma: '1.234,50' };
const ENCODINGS = { ...AS_THE_FILE_SHOWS, 'utf-8': 'UTF-8', 'windows-1252': 'Windows-1252' };

interface Props {
  readonly query: ImportQuery;
  readonly onChange: (change: ImportQuery) => void;
}

/** What settles a file that could be read in more than one way. Fisc never guesses. */
export function Options({ query, onChange }: Props): ReactNode {
  const formats = Object.fromEntries(useSession().forms.importFormats.map((format) => [format, format]));
  const choose = (name: keyof ImportQuery) => (value: string) => onChange({ [name]: value || undefined });

  function takeMap(file: File | undefined): void {
    onChange({ map: undefined });
    file
      ?.text()
      .then((text) => onChange({ map: JSON.parse(text) as object }))
      .catch(() => notify(`${file.name} is not a map: it is not well-formed JSON.`, 'bad'));
  }

  return (
    <>
      <Picker
        label="Format"
        options={{ ...AS_THE_FILE_SHOWS, ...formats }}
        value={query.format}
        onChange={choose('format')}
      />
      <Picker label="Dates" options={DATE_FORMATS} value={query.dateFormat} onChange={choose('dateFormat')} />
      <Picker label="Amounts" options={DECIMALS} value={query.decimal} onChange={choose('decimal')} />
      <Picker label="Encoding" options={ENCODINGS} value={query.encoding} onChange={choose('encoding')} />
      <label className="field">
        <span>Sheet of a workbook</span>
        <input
          defaultValue={query.sheet}
          onBlur={({ target }) => target.value !== (query.sheet ?? '') && choose('sheet')(target.value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && choose('sheet')(currentTarget.value)}
        />
      </label>
      <label className="field wide">
        <span>A map of other people's column names (JSON)</span>
        <input type="file" accept=".json" onChange={({ target }) => takeMap(target.files?.[0])} />
      </label>
    </>
  );
}
