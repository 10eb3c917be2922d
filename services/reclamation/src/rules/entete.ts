// The entête of a facture: the legal details of both firms, and the terms of payment.
import type { Entete } from '../tables/factures.js';
import type { Client } from '../tables/parties.js';
import type { Settings } from '../tables/settings.js';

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

/** The required details that are empty, such as `client.siren`. A firm abroad needs no SIREN. */
export function missingMentions(entete: Entete): string[] {
  return (['emetteur', 'client'] as const).flatMap((party) =>
    NEEDED.filter(
      (name) => !entete[party][name] && (name !== 'siren' || entete[party].pays === 'FR'),
    ).map((name) => `${party}.${name}`),
  );
}
