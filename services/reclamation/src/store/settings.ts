import { newId, type Transaction } from '@wardledger/platform/database';
import { NO_MENTIONS } from '../rules/mentions-legales.js';
import { type Settings, SettingsTable } from '../tables/settings.js';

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
