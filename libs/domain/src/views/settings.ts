import type { Payer, Settings } from '../reference/settings';

export interface SettingsView extends Omit<Settings, 'payer'> {
  readonly payer: Omit<Payer, 'tin'> & { readonly tinLast4?: string };
}

export function settingsView(settings: Settings): SettingsView {
  const { tin, ...payer } = settings.payer;
  return { ...settings, payer: { ...payer, tinLast4: tin?.last4 } };
}
