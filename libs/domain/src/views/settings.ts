import type { Payer, Settings } from '../reference/settings';

export interface SettingsView extends Omit<Settings, 'payer' | 'ach'> {
  readonly payer: Omit<Payer, 'tin'> & { readonly tinLast4?: string };
  readonly ach: Omit<Settings['ach'], 'companyId'> & { readonly companyIdLast4?: string };
}

export function settingsView(settings: Settings): SettingsView {
  const { tin, ...payer } = settings.payer;
  const { companyId, ...ach } = settings.ach;
  return { ...settings, payer: { ...payer, tinLast4: tin?.last4 }, ach: { ...ach, companyIdLast4: companyId?.last4 } };
}
