import { newId, table, type Transaction } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';

export interface Settings {
  id: string;
  enabled: boolean;
  currency: string;
  timeZone: string;
  dailyMealRate: Cents | null;
  /** When meals last went from free to charged. */
  mealRateSince: Date | null;
  electroshockBasePrice: Cents | null;
  ketamineBasePrice: Cents | null;
  taxEnabled: boolean;
  autoFinalizeOnDischarge: boolean;
  billDischargeDay: boolean;
  staleStayDays: number;
  createdAt: Date;
}

export const SettingsTable = table<Settings>('settings', {
  id: 'id',
  enabled: 'boolean',
  currency: 'text',
  timeZone: 'text',
  dailyMealRate: 'money',
  mealRateSince: 'instant',
  electroshockBasePrice: 'money',
  ketamineBasePrice: 'money',
  taxEnabled: 'boolean',
  autoFinalizeOnDischarge: 'boolean',
  billDischargeDay: 'boolean',
  staleStayDays: 'integer',
  createdAt: 'instant',
});

export const DEFAULT_SETTINGS: Omit<Settings, 'id' | 'createdAt'> = {
  enabled: false,
  currency: 'INR',
  timeZone: 'UTC',
  dailyMealRate: null,
  mealRateSince: null,
  electroshockBasePrice: null,
  ketamineBasePrice: null,
  taxEnabled: false,
  autoFinalizeOnDischarge: true,
  billDischargeDay: true,
  staleStayDays: 365,
};

/** A tenant needs no creation step: until it changes a setting, it has the defaults. */
export async function loadSettings(tx: Transaction): Promise<Settings> {
  const [stored] = await tx.find(SettingsTable);
  return stored ?? { id: newId(), ...DEFAULT_SETTINGS, createdAt: tx.now };
}
