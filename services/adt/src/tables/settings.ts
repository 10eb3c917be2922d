import { newId, table, type Transaction } from '@wardledger/platform/database';

export const CONSOLE_MODULES = [
  'OUTPATIENTS',
  'PHARMACY',
  'PSYCHOTHERAPY',
  'INSURANCE',
  'FEEDS',
  'CLAIMS',
  'RECLAMATIONS',
] as const;

export interface Settings {
  id: string;
  /** New with every change to the settings, the sources or a register. */
  revision: string;
  autoCreatePatients: boolean;
  patientSourceOfTruth: 'HOSPITAL_SYSTEM' | 'WARDLEDGER';
  /** Empty means that any is valid. */
  financialClasses: string[];
  /** Only the console reads it. It is kept here because nobody can sign in without ADT. */
  hiddenModules: (typeof CONSOLE_MODULES)[number][];
}

export const SettingsTable = table<Settings>('settings', {
  id: 'id',
  revision: 'id',
  autoCreatePatients: 'boolean',
  patientSourceOfTruth: 'text',
  financialClasses: 'json',
  hiddenModules: 'json',
});

export function defaultSettings(): Settings {
  return {
    id: newId(),
    revision: newId(),
    autoCreatePatients: true,
    patientSourceOfTruth: 'HOSPITAL_SYSTEM',
    financialClasses: [],
    hiddenModules: [],
  };
}

export async function loadSettings(tx: Transaction): Promise<Settings> {
  return (await tx.find(SettingsTable))[0] ?? defaultSettings();
}
