import type { FormField, Role, Row } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import type { Typed } from '../../data/fields';
import { fiscalYearOf } from '../../data/fiscal-year';
import { LEVELS } from '../../data/levels';
import { useSession, useTable } from '../../data/session';
import { Loaded } from '../../ui/loaded';
import type { Staff } from './progress';
import { RecordPanel } from './record-panel';
import { addRow, ROW_PREFIX } from './row-dialog';
import { SETTING_HINTS, useSettings, type SettingsPatch } from './settings';
import { IssueToken, type Issued } from './tokens';

const named = (fields: readonly FormField[] = [], names: readonly string[]): FormField[] =>
  names.flatMap((name) => fields.filter((field) => field.name === name));

export function SettingsStep(): ReactNode {
  const fields = named(useSession().forms.settings, ['fiscalYearStartMonth', 'timeZone', 'payer.name']);
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return (
    <Loaded reading={useSettings()}>
      {(settings) => (
        <RecordPanel
          title="Settings"
          verb="Save the settings"
          fields={fields.map((field) => ({ ...field, required: true }))}
          record={settings}
          suggested={settings.timeZone === 'UTC' ? { timeZone } : undefined}
          hints={SETTING_HINTS}
          send={(client, changes: SettingsPatch) => client.putSettings(changes)}
        />
      )}
    </Loaded>
  );
}

interface RowStepProps {
  readonly table: string;
  readonly verb: string;
  /** The fields to ask for, in order, each with its hint. */
  readonly asks: Typed;
  readonly suggested?: object;
  /** What the row has besides. */
  readonly given?: Row;
  readonly children?: ReactNode;
}

export function RowStep({ table: name, verb, asks, given, ...rest }: RowStepProps): ReactNode {
  const [table, { forms }] = [useTable(name), useSession()];
  if (!table) return null;
  return (
    <RecordPanel
      {...rest}
      title={verb}
      verb={verb}
      fields={named(forms.reference[name], Object.keys(asks))}
      plain={table.key}
      hints={asks}
      prefix={ROW_PREFIX}
      send={(client, row: Row) => addRow(client, table, { ...row, ...given })}
    />
  );
}

const SCHEMES = [
  {
    title: 'By fund',
    levels: ['APPR'],
    about: 'One level, as in a small county. The appropriation is all the budget that you enter.',
  },
  {
    title: 'By fund and division',
    levels: ['APPR', 'ALOC'],
    about: 'Each division also needs an allocation before it can spend.',
  },
  {
    title: 'Down to each program',
    levels: ['APPR', 'APOR', 'ALOC', 'ALLT'],
    about: 'Appropriation, apportionment, allocation and allotment, as in a federal agency.',
  },
];

export function FundStep(): ReactNode {
  const [chosen, setChosen] = useState(0);
  const controls = Object.fromEntries(
    LEVELS.map((level) => [level, SCHEMES[chosen]?.levels.includes(level) ? 'full' : 'none']),
  );
  const bfy = fiscalYearOf(useSession().forms.period);
  return (
    <RowStep
      key={bfy}
      table="FUND"
      verb="Add the fund"
      asks={{ fund: 'A short code, such as GEN.', name: 'Such as General fund.', bfy: 'The year in which it ends.' }}
      suggested={{ bfy }}
      given={{ controls }}
    >
      <fieldset className="field-group">
        <legend>Where is overspending stopped?</legend>
        {SCHEMES.map(({ title, about }, at) => (
          <label key={title} className="row">
            <input type="radio" name="scheme" checked={at === chosen} onChange={() => setChosen(at)} />
            <b>{title}</b> <span className="quiet">{about}</span>
          </label>
        ))}
      </fieldset>
    </RowStep>
  );
}

export function UserStep({
  role,
  found,
  onIssued,
}: {
  role: Role;
  found?: Staff;
  onIssued: (issued: Issued) => void;
}): ReactNode {
  if (found) {
    return (
      <p className="row">
        <span>
          <b>{found.user}</b> needs a token to sign in with.
        </span>
        <IssueToken user={found.user} onIssued={onIssued} />
      </p>
    );
  }
  return (
    <RowStep
      table="USER"
      verb={`Add the ${role}`}
      asks={{ user: 'Their user name.', name: 'As others will see it.' }}
      given={{ roles: [role], approvalLevels: role === 'approver' ? [1] : [] }}
    />
  );
}
