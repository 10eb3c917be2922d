import { table } from '@wardledger/platform/database';
import type { Decimal } from '@wardledger/platform/money';
import type { MentionsLegales } from './parties.js';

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
