import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { t } from './phrases';

type Client = api.ClientsQuery['clients']['nodes'][number];
type Partner = api.PartnersQuery['apporteursAffaires']['nodes'][number];

const permission = 'reclamation:write';

export const legalFields = (): field.For<api.MentionsLegalesInput> => ({
  siren: field.optional(field.text(t('siren'), 20)),
  numeroTva: field.optional(field.text(t('numeroTva'), 20)),
  adresse: field.optional(field.text(t('adresse'))),
  codePostal: field.optional(field.text(t('codePostal'), 20)),
  ville: field.optional(field.text(t('ville'), 100)),
  pays: field.text(t('pays'), 2),
});

/** The graph names them as `client.codePostal` or `emetteur.siren`. */
export function legalDetails(paths: string[]): string {
  const fields: Partial<field.Fields> = { ...legalFields(), raisonSociale: field.text(t('name')) };
  return paths
    .map((path) => {
      const [party, name = ''] = path.split('.');
      return t(party === 'client' ? 'ofClient' : 'ofIssuer', {
        detail: fields[name]?.label ?? name,
      });
    })
    .join(', ');
}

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

export function savePartner(partner?: Partner): Action {
  return action({
    label: t(partner ? 'edit' : 'addPartner'),
    title: partner?.name,
    permission,
    fields: () => ({ name: field.text(t('name')), assujettiTva: field.toggle(t('chargesVat')) }),
    initial: partner ?? { assujettiTva: true },
    run: (input, send): Promise<unknown> =>
      partner
        ? send(api.PartnerUpdate, { id: partner.id, input })
        : send(api.PartnerCreate, { input }),
  });
}

export const partnerField = (): field.Field<string> => field.lookup(t('partner'), partners);

export async function partners(words: string): Promise<field.Option[]> {
  const { apporteursAffaires } = await read(api.Partners, { search: words || null });
  return apporteursAffaires.nodes.map(({ id, name }) => ({ value: id, label: name }));
}
