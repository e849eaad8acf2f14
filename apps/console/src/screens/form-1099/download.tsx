import type { FilingQuery, FormField } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import { notify } from '../../data/notices';
import { changesOf, editOf } from '../../data/record-edit';
import { useSession } from '../../data/session';
import { Button } from '../../ui/button';
import { Form } from '../../ui/form';
import { Picker } from '../../ui/picker';
import { RecordFields } from '../../ui/record-fields';
import { CheckedFiling, RETURNS } from './filing-check';
import type { ViewProps } from './working-set';

const FORMATS: Record<FilingQuery['format'], string> = {
  'iris-csv': 'IRIS portal (CSV)',
  'iris-xml': 'IRIS A2A (XML)',
  pub1220: 'Publication 1220',
  pdf: "Recipients' copies (PDF)",
};

const XML_FIELDS: FormField[] = [
  { name: 'softwareId', input: 'text', description: 'The one that the IRS issued to you.' },
  { name: 'receipt', input: 'text', description: 'For corrections: the receipt ID of the first filing.' },
  {
    name: 'records',
    input: 'list',
    description: 'For corrections, in place of a receipt: the ID under which the IRS holds each return.',
    fields: [
      { name: 'recipient', input: 'text' },
      { name: 'id', input: 'text' },
    ],
  },
];

export function Download(view: ViewProps): ReactNode {
  const forms = useSession().forms.reference.BOXT?.find(({ name }) => name === 'form')?.choices ?? [];
  const [chosen, setChosen] = useState<FilingQuery>({ format: 'iris-csv', form: 'NEC' });
  const [xml, setXml] = useState(() => editOf(XML_FIELDS));
  const [checked, setChecked] = useState<FilingQuery>();
  const { format, template, ...rest } = chosen;
  const query: FilingQuery = {
    ...rest,
    format,
    ...(format === 'iris-csv' && { template }),
    ...(format === 'iris-xml' && changesOf(XML_FIELDS, xml)),
  };
  const isChecked = JSON.stringify(checked) === JSON.stringify(query);
  const choose = (name: keyof FilingQuery) => (value: string) =>
    setChosen((was) => ({ ...was, [name]: value || undefined }));

  function takeTemplate(file: File | undefined): void {
    choose('template')('');
    file?.text().then(choose('template'), () => notify(`${file.name} could not be read.`, 'bad'));
  }

  return (
    <>
      <Form className="panel padded stack" aria-label="The file to download" onSubmit={() => setChecked(query)}>
        <div className="fields">
          <Picker label="Format" options={FORMATS} value={format} onChange={choose('format')} />
          <Picker
            label="Form"
            options={Object.fromEntries(forms.map((form) => [form, `1099-${form}`]))}
            value={chosen.form}
            onChange={choose('form')}
          />
          <Picker
            label="Returns"
            options={{ '': 'Whichever are due', ...RETURNS }}
            value={chosen.returns}
            onChange={choose('returns')}
          />
          <label className="field wide" hidden={format !== 'iris-csv'}>
            <span>The portal's template for the year, if you have it</span>
            <input type="file" accept=".csv" onChange={({ target }) => takeTemplate(target.files?.[0])} />
          </label>
        </div>
        {format === 'iris-xml' && <RecordFields fields={XML_FIELDS} edit={xml} onChange={setXml} faults={{}} />}
        <div className="row">
          <Button type="submit" tone={isChecked ? undefined : 'primary'}>
            Check the file
          </Button>
          <span className="quiet">Fisc sends nothing to the IRS. Each download is recorded.</span>
        </div>
      </Form>
      {isChecked && <CheckedFiling {...view} query={query} />}
    </>
  );
}
