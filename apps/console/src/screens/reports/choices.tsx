import type { ReactNode } from 'react';
import { fiscalYearOf, monthOf, periodsOf } from '../../data/fiscal-year';
import { setParameters } from '../../data/location';
import { useRows } from '../../data/reading';
import { useSession } from '../../data/session';
import { Picker } from '../../ui/picker';

const optionsOf = (values: readonly (string | number)[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [String(value), String(value)]));

/** The period and the funds that a report is of. */
export function Choices({ period, bfy, fund }: { period: string; bfy?: string; fund?: string }): ReactNode {
  const { forms } = useSession();
  const funds = useRows('FUND').data?.rows ?? [];
  const [year, thisYear] = [fiscalYearOf(period), fiscalYearOf(forms.period)];
  const budgetYears = funds.map((row) => row.bfy);
  const first = Math.min(thisYear, ...budgetYears);
  const years = Array.from({ length: thisYear - first + 1 }, (_, at) => first + at);
  const months = Object.fromEntries(periodsOf(year).map((each) => [each, `${each.slice(5)} ${monthOf(each, forms)}`]));
  return (
    <div className="row">
      <Picker
        label="Fiscal year"
        options={optionsOf([year, ...years])}
        value={String(year)}
        onChange={(chosen) => setParameters({ period: Number(chosen) === thisYear ? forms.period : `${chosen}-P13` })}
      />
      <Picker
        label="Through"
        options={months}
        value={period}
        onChange={(chosen) => setParameters({ period: chosen })}
      />
      <Picker
        label="Budget year"
        options={{ '': 'All', ...optionsOf(budgetYears) }}
        value={bfy}
        onChange={(chosen) => setParameters({ bfy: chosen || undefined })}
      />
      <Picker
        label="Fund"
        options={{ '': 'All', ...optionsOf(funds.map((row) => row.fund)) }}
        value={fund}
        onChange={(chosen) => setParameters({ fund: chosen || undefined })}
      />
    </div>
  );
}
