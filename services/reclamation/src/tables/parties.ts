import { table } from '@wardledger/platform/database';
import type { Decimal } from '@wardledger/platform/money';

export interface MentionsLegales {
  siren: string | null;
  numeroTva: string | null;
  adresse: string | null;
  codePostal: string | null;
  ville: string | null;
  pays: string;
}

export interface Client {
  id: string;
  name: string;
  tauxHonoraires: Decimal;
  mentionsLegales: MentionsLegales;
}

export const Clients = table<Client>('clients', {
  id: 'id',
  name: 'text',
  tauxHonoraires: 'decimal',
  mentionsLegales: 'json',
});

export interface Apporteur {
  id: string;
  name: string;
  assujettiTva: boolean;
}

export const Apporteurs = table<Apporteur>('apporteurs', {
  id: 'id',
  name: 'text',
  assujettiTva: 'boolean',
});

export interface Share {
  apporteurAffaireId: string;
  tauxCommission: Decimal;
}

export interface Site {
  id: string;
  clientId: string;
  name: string;
  apporteurs: Share[];
}

export const Sites = table<Site>('sites', {
  id: 'id',
  clientId: 'id',
  name: 'text',
  apporteurs: 'json',
});
