import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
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
