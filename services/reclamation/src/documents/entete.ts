// All that a document says of the two firms and of their terms.
import type { Decimal } from '@wardledger/platform/money';
import type { Client } from '../parties/entities.js';
import type { MentionsLegales } from '../parties/legal.js';
import type { Settings } from '../settings/entities.js';

export interface Firm extends MentionsLegales {
  raisonSociale: string | null;
}

export interface Entete {
  emetteur: Firm;
  client: Firm;
  formeJuridique: string | null;
  iban: string | null;
  tauxPenalites: Decimal | null;
}

export function enteteOf(settings: Settings, client: Client): Entete {
  const { raisonSociale, mentionsLegales, formeJuridique, iban, tauxPenalites } = settings;
  return {
    emetteur: { raisonSociale, ...mentionsLegales },
    client: { raisonSociale: client.name, ...client.mentionsLegales },
    formeJuridique,
    iban,
    tauxPenalites,
  };
}

const NEEDED = ['raisonSociale', 'siren', 'numeroTva', 'adresse', 'codePostal', 'ville'] as const;

/** Such as `client.siren`. A firm abroad has no SIREN. */
export function missingMentions(entete: Entete): string[] {
  return (['emetteur', 'client'] as const).flatMap((party) =>
    NEEDED.filter(
      (name) => !entete[party][name] && (name !== 'siren' || entete[party].pays === 'FR'),
    ).map((name) => `${party}.${name}`),
  );
}
