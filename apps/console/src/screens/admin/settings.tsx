import type { FiscClient, SettingsView } from '@fisc/client';
import { useState, type ReactNode } from 'react';
import type { Typed } from '../../data/fields';
import { useMoment } from '../../data/location';
import { useRead, useRows, type Reading } from '../../data/reading';
import { useSeen } from '../../data/seen';
import { useSession } from '../../data/session';
import { Cut } from '../../ui/cut';
import { labelOf } from '../../ui/labels';
import { Facts } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { RecordPanel } from './record-panel';
import { lastValues } from './changes';

export type SettingsPatch = Parameters<FiscClient['putSettings']>[0];

export const SETTING_HINTS: Typed = {
  fiscalYearStartMonth: '1 to 12: July is 7. Fixed once anything is posted.',
  timeZone: 'Such as America/Chicago. It decides when a day ends.',
  retentionDays: 'How long finished entries stay on the suspense file.',
  cycleTime: 'Such as 02:00. Blank: only on request.',
  tolerancePercent: 'A voucher may exceed its order by the lesser of this and the amount.',
  interestBoc: 'Where interest on late payments is charged.',
  'payer.name': 'Your agency, as on bank files and 1099s.',
};

/** Today's. They have no past but the changes to them. */
export const useSettings = (): Reading<SettingsView> =>
  useRead(['settings'], (client, { signal }) => client.settings({ signal }));

function PastSettings(): ReactNode {
  return (
    <div className="panel padded stack">
      <Loaded reading={useRows('AUDC', { filters: { table: 'SETTINGS' } })}>
        {({ rows, isCut }) => {
          const facts = [...lastValues(rows)].map(
            ([field, value]) => [field.split('.').map(labelOf).join(': '), value] as const,
          );
          return (
            <>
              <Cut of={{ isCut }} />
              <Facts facts={Object.fromEntries(facts)} />
            </>
          );
        }}
      </Loaded>
    </div>
  );
}

function PresentSettings(): ReactNode {
  const { forms } = useSession();
  const reading = useSettings();
  const [seen, see] = useSeen(reading);
  // After a save the form begins again from the answer, which also empties the boxes that held secrets.
  const [saves, setSaves] = useState(0);
  if (!seen) return <Loaded reading={reading}>{() => null}</Loaded>;
  return (
    <RecordPanel
      key={saves}
      title="Settings"
      verb="Save"
      fields={forms.settings}
      record={seen}
      hints={SETTING_HINTS}
      send={(client, changes: SettingsPatch) => client.putSettings(changes)}
      onDone={(saved) => {
        see(saved);
        setSaves(saves + 1);
        return 'The settings are saved.';
      }}
    />
  );
}

export const Settings = (): ReactNode => (useMoment() === undefined ? <PresentSettings /> : <PastSettings />);
