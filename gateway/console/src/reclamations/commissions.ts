import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { money } from '@/locale/format';
import { onDay, withMotif } from './facture';
import { partnerField } from './parties';
import { CURRENCY, t } from './phrases';

type Commission = api.CommissionFragment;

const permission = 'reclamation:write';

/** A percent needs a facture to be a percent of. */
const priceFields = (
  hasFacture: boolean,
): Record<'tauxCommission' | 'montantHt' | 'libelle', field.Field<string | null>> => ({
  tauxCommission: {
    ...field.hinted(field.optional(field.percentage(t('commissionRate'))), t('rateOrAmount')),
    isHidden: !hasFacture,
  },
  montantHt: hasFacture
    ? field.optional(field.amount(t('fixedAmount')))
    : field.amount(t('fixedAmount')),
  libelle: field.optional(field.text(t('description'))),
});

export function addCommission(facture?: api.FactureRowFragment): Action {
  return action({
    label: t('addCommission'),
    permission,
    when: !facture || (facture.kind === 'FACTURE' && facture.status !== 'ANNULEE'),
    fields: () => ({ apporteurAffaireId: partnerField(), ...priceFields(Boolean(facture)) }),
    run: (input, send) =>
      send(api.CommissionCreate, { input: { ...input, factureId: facture?.id } }),
  });
}

export function commissionActions(commission: Commission): Action[] {
  const { id, numeroDossier: title, tauxCommission, montantHt, libelle } = commission;
  const about = { title, permission, when: commission.status === 'A_REGLER' } as const;
  return [
    action({
      ...about,
      label: t('edit'),
      when: about.when && Number(montantHt) > 0,
      fields: () => priceFields(Boolean(commission.facture)),
      initial: { libelle, ...(tauxCommission ? { tauxCommission } : { montantHt }) },
      run(input, send) {
        // A price that is sent again counts as set by hand.
        const isSame = tauxCommission
          ? !input.montantHt && Number(input.tauxCommission) === Number(tauxCommission)
          : !input.tauxCommission && Number(input.montantHt) === Number(montantHt);
        return send(api.CommissionUpdate, {
          id,
          input: isSame ? { libelle: input.libelle } : input,
        });
      },
    }),
    action({
      ...about,
      label: t('cancelCommission'),
      tone: 'danger',
      explanation: t('cancelCommissionEffect', {
        partner: commission.apporteurAffaire.name,
        amount: money(commission.montantTtc, CURRENCY),
      }),
      fields: withMotif,
      run: ({ motif }, send) => send(api.CommissionCancel, { id, motif }),
    }),
    action({
      ...about,
      label: t('markPaid'),
      fields: onDay,
      run: ({ on }, send) => send(api.CommissionMarkPaid, { id, on }),
    }),
  ];
}
