import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read, type Send } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { joined } from '@/locale/format';
import { partners } from './parties';
import { t } from './phrases';

type Site = api.SiteSharesFragment;

const permission = 'reclamation:write';

export function addSite(client: { id: string; name: string }): Action {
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

/** The graph replaces the whole list, so it is read again: a colleague may have changed it. */
async function setShare(
  { id }: Site,
  partnerId: string,
  rate: string | null,
  send: Send,
): Promise<unknown> {
  const { site } = await read(api.SiteNow, { id });
  const rates = new Map(site?.apporteurs.map((it) => [it.apporteurAffaire.id, it.tauxCommission]));
  if (rate === null) rates.delete(partnerId);
  else rates.set(partnerId, rate);
  const apporteurs = [...rates].map(([apporteurAffaireId, tauxCommission]) => ({
    apporteurAffaireId,
    tauxCommission,
  }));
  return send(api.SiteUpdate, { id, input: { apporteurs } });
}

export function siteActions(site: Site): Action[] {
  return [
    action({
      label: t('rename'),
      permission,
      fields: () => ({ name: field.text(t('name')) }),
      initial: { name: site.name },
      run: (input, send) => send(api.SiteUpdate, { id: site.id, input }),
    }),
    action({
      label: t('addShare'),
      permission,
      explanation: joined([site.name, t('shareEffect')]),
      fields: () => ({
        partnerId: field.lookup(t('partner'), partners),
        rate: field.percentage(t('commissionRate')),
      }),
      run: ({ partnerId, rate }, send) => setShare(site, partnerId, rate, send),
    }),
  ];
}

export function shareActions(
  site: Site,
  { apporteurAffaire: partner, tauxCommission }: Site['apporteurs'][number],
): Action[] {
  const about = {
    permission,
    title: joined([site.name, partner.name]),
    explanation: t('shareEffect'),
  } as const;
  return [
    action({
      ...about,
      label: t('edit'),
      fields: () => ({ rate: field.percentage(t('commissionRate')) }),
      initial: { rate: tauxCommission },
      run: ({ rate }, send) => setShare(site, partner.id, rate, send),
    }),
    action({
      ...about,
      label: t('removeShare'),
      run: (_, send) => setShare(site, partner.id, null, send),
    }),
  ];
}
