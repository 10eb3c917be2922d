// Problems with a file's rows. They are reported as findings, so that a reader cannot miss them.
import type { Claim } from '../ramq/claim.js';
import type { Finding } from '../ramq/finding.js';

export const ROW_RULE = { id: 'FILE_ROW', category: 'data_quality' };

export function unreadableRow(line: number, column: string | null, cause: string): Finding {
  return {
    ruleId: ROW_RULE.id,
    scenario: 'UNREADABLE',
    severity: 'ERROR',
    code: null,
    message: `Ligne ${line}: ${column ? `la colonne ${column}` : 'la ligne'} est illisible. Cette ligne n'a pas été validée.`,
    solution: 'Veuillez corriger la ligne et valider le fichier de nouveau.',
    monetaryImpact: 0,
    ruleData: { monetaryImpact: 0, line, column, cause },
    affectedRecords: [`line-${line}`],
    factures: [],
  };
}

export function missingPatient({ id, line, code, facture }: Claim): Finding {
  return {
    ruleId: ROW_RULE.id,
    scenario: 'NO_PATIENT',
    severity: 'WARNING',
    code,
    message: `Ligne ${line}: le code ${code} est facturé sans patient. Les règles par patient n'ont pas pu s'y appliquer.`,
    solution: 'Veuillez ajouter le NAM du patient, si ce code en demande un.',
    monetaryImpact: 0,
    ruleData: { monetaryImpact: 0, line, code },
    affectedRecords: [id],
    factures: facture === null ? [] : [facture],
  };
}
