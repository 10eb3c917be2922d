import { newId, table, type Transaction } from '@wardledger/platform/database';
import type { Decimal } from '@wardledger/platform/money';
import { type MentionsLegales, NO_MENTIONS } from '../parties/legal.js';

export interface Settings {
  id: string;
  automaticBilling: boolean;
  tauxTva: Decimal;
  seuilEcart: Decimal;
  delaiPaiementJours: number;
  tauxPenalites: Decimal | null;
  timeZone: string;
  raisonSociale: string | null;
  formeJuridique: string | null;
  mentionsLegales: MentionsLegales;
  iban: string | null;
}

export const SettingsTable = table<Settings>('settings', {
  id: 'id',
  automaticBilling: 'boolean',
  tauxTva: 'decimal',
  seuilEcart: 'decimal',
  delaiPaiementJours: 'integer',
  tauxPenalites: 'decimal',
  timeZone: 'text',
  raisonSociale: 'text',
  formeJuridique: 'text',
  mentionsLegales: 'json',
  iban: 'text',
});

const DEFAULTS: Omit<Settings, 'id'> = {
  automaticBilling: true,
  tauxTva: '20',
  seuilEcart: '5',
  delaiPaiementJours: 30,
  tauxPenalites: null,
  timeZone: 'Europe/Paris',
  raisonSociale: null,
  formeJuridique: null,
  mentionsLegales: NO_MENTIONS,
  iban: null,
};

export async function loadSettings(tx: Transaction): Promise<Settings> {
  const [stored] = await tx.find(SettingsTable);
  return stored ?? { id: newId(), ...DEFAULTS };
}
