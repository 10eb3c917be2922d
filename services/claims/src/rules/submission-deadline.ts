// A claim that is still unpaid as the time for billing it runs out.
import * as input from '@wardledger/platform/input';
import { addDays, daysBetween } from '@wardledger/platform/time';
import { z } from 'zod';
import { isPaid, referenceOf, rule } from './rule.js';

export const submissionDeadline = rule({
  id: 'SUBMISSION_DEADLINE',
  name: 'Délai de facturation',
  category: 'deadline',
  isOnByDefault: false,
  scope: 'DAY',
  parameters: z.strictObject({
    limitDays: input.count(1, 3650).default(90),
    warningDays: input.count(0, 365).default(15),
  }),
  prepare({ limitDays, warningDays }, { codes, today }) {
    const newest = addDays(today, warningDays - limitDays);
    return function* (claims) {
      for (const claim of claims.filter((it) => !isPaid(it) && it.date <= newest)) {
        const { code, date } = claim;
        const [deadline, ageDays, reference] = [
          addDays(date, limitDays),
          daysBetween(date, today),
          referenceOf(claim),
        ];
        const isPast = ageDays > limitDays;
        yield {
          scenario: isPast ? 'PAST' : 'NEAR',
          severity: isPast ? 'ERROR' : 'WARNING',
          code,
          claims: [claim],
          message: `La facture ${reference} (code ${code}, ${date}) est impayée après ${ageDays} jours. Le délai de ${limitDays} jours ${isPast ? 'a pris' : 'prend'} fin le ${deadline}.`,
          solution: isPast
            ? 'Veuillez vérifier si la demande a été reçue à temps. Sinon, demandez une dérogation au délai.'
            : `Veuillez transmettre ou corriger la demande au plus tard le ${deadline}.`,
          monetaryImpact: 0 - codes.worthOf(claim),
          data: { code, date, reference, ageDays, deadline },
        };
      }
    };
  },
});
