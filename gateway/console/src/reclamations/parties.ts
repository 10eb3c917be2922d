import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { t } from './phrases';

type Client = api.ClientsQuery['clients']['nodes'][number];

const permission = 'reclamation:write';

export const legalFields = (): field.For<api.MentionsLegalesInput> => ({
  siren: field.optional(field.text(t('siren'), 20)),
  numeroTva: field.optional(field.text(t('numeroTva'), 20)),
  adresse: field.optional(field.text(t('adresse'))),
  codePostal: field.optional(field.text(t('codePostal'), 20)),
  ville: field.optional(field.text(t('ville'), 100)),
  pays: field.text(t('pays'), 2),
});

export function saveClient(client?: Client): Action {
  return action({
    label: t(client ? 'edit' : 'addClient'),
    title: client?.name,
    permission,
    tone: client ? undefined : 'primary',
    fields: () => ({
      name: field.text(t('name')),
      tauxHonoraires: field.percentage(t('feeRate')),
      ...legalFields(),
    }),
    initial: { pays: 'FR', ...client, ...client?.mentionsLegales },
    run({ name, tauxHonoraires, ...mentionsLegales }, send): Promise<unknown> {
      const input = { name, tauxHonoraires, mentionsLegales };
      return client
        ? send(api.ClientUpdate, { id: client.id, input })
        : send(api.ClientCreate, { input });
    },
  });
}

export function addPartner(): Action {
  return action({
    label: t('addPartner'),
    permission,
    fields: () => ({ name: field.text(t('name')), assujettiTva: field.toggle(t('chargesVat')) }),
    initial: { assujettiTva: true },
    run: (input, send) => send(api.PartnerCreate, { input }),
  });
}

async function partners(words: string): Promise<field.Option[]> {
  const { apporteursAffaires } = await read(api.Partners, { search: words || null });
  return apporteursAffaires.nodes.map(({ id, name }) => ({ value: id, label: name }));
}

export function addSite(client: Client): Action {
  return action({
    label: t('addSite'),
    permission,
    explanation: client.name,
    fields: () => ({
      name: field.text(t('name')),
      apporteurAffaireId: field.optional(field.lookup(t('partner'), partners)),
      tauxCommission: field.optional(field.percentage(t('commissionRate'))),
    }),
    run({ name, apporteurAffaireId, tauxCommission }, send) {
      if (apporteurAffaireId && !tauxCommission) throw badInput(t('rateNeeded'), 'tauxCommission');
      const apporteurs =
        apporteurAffaireId && tauxCommission ? [{ apporteurAffaireId, tauxCommission }] : [];
      return send(api.SiteCreate, { input: { clientId: client.id, name, apporteurs } });
    },
  });
}
