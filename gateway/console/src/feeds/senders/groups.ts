import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import type { Send } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { daysAgo } from '@/locale/format';
import { type Group, group, keyOf, secret } from '@/settings/group';
import { useViewer } from '@/sign-in/viewer';
import { fieldName, profileName } from '../vocabulary';
import { t } from './phrases';
import { identityOf, saveSender } from './reading';

type Sender = api.SenderFragment;

const permission = 'source:configure';

const saving =
  (sender: Sender) =>
  (changes: Partial<api.AdtSourceInput>, send: Send): Promise<unknown> =>
    send(api.SenderSave, { input: { ...identityOf(sender), ...changes } });

const readingGroup = (all: api.SendersQuery, sender: Sender): Group => ({
  title: t('reading'),
  actions: [saveSender(all, sender)],
  facts: [
    { label: t('timeZone'), text: () => sender.timeZone },
    { label: t('characterSet'), text: () => sender.characterSet },
    { label: t('dateOrder'), term: () => sender.dateOrder },
    { label: t('profile'), text: () => profileName(sender.profile) },
    ...sender.ownFieldMap.map(({ field: name, places }) => ({
      label: fieldName(name),
      text: () => places.join(', ') || t('notRead'),
    })),
  ],
});

const rightsGroup = (sender: Sender): Group =>
  group(
    t('rights'),
    sender,
    {
      enabled: field.hinted(field.toggle(t('enabled')), t('enabledHint')),
      productionOnly: field.toggle(t('productionOnly')),
      updatesCorrectTimes: field.hinted(field.toggle(t('updatesCorrectTimes')), t('updatesHint')),
      takesCharges: field.toggle(t('takesCharges')),
      trustsPrices: field.onlyIf(
        useViewer().may('billing:configure'),
        field.hinted(field.toggle(t('trustsPrices')), t('trustsHint')),
      ),
    },
    saving(sender),
    { permission },
  );

const pollNow = ({ id: sourceId, apiUrl, pollIntervalSeconds, enabled }: Sender): Action =>
  action({
    label: t('pollNow'),
    when: enabled && Boolean(apiUrl && pollIntervalSeconds),
    fields: () => ({
      since: field.hinted(field.optional(field.moment(t('since'))), t('sinceHint')),
    }),
    run: ({ since }, send) => send(api.SenderPoll, { sourceId, since }),
    outcome: () => ({ message: t('pollAsked') }),
  });

export function reconcile(senders: Sender[]): Action {
  const options = senders.flatMap((it) =>
    it.apiUrl ? { value: it.id, label: it.application } : [],
  );
  return action({
    label: t('reconcile'),
    when: options.length > 0,
    explanation: t('reconcileEffect'),
    fields: () => ({ sourceId: field.oneOf(t('sender'), options), date: field.date(t('date')) }),
    initial: { sourceId: options[0]?.value, date: daysAgo(1) },
    async run(values, send) {
      const { adtReconciliationRun: report } = await send(api.Reconcile, values);
      if (report.error) throw badInput(report.error);
      return report;
    },
    outcome: ({ matched, theirs }) => ({
      message: t('reconciled', { matched, theirs }),
      goTo: '/senders?tab=reconciliations',
    }),
  });
}

function apiGroup(sender: Sender): Group {
  const { poll } = sender;
  const apiKey = secret(sender.hasApiKey);
  const { actions, ...shown } = group(
    t('api'),
    sender,
    {
      apiUrl: field.hinted(field.optional(field.text(t('apiUrl'), 2000)), t('apiUrlHint')),
      ...apiKey.fields,
      pollIntervalSeconds: field.hinted(
        field.optional(field.whole(t('pollInterval'), 5, 86_400)),
        t('pollIntervalHint'),
      ),
      pollOverlapSeconds: field.hinted(
        field.whole(t('pollOverlap'), 0, 86_400),
        t('pollOverlapHint'),
      ),
    },
    ({ key, removeKey, ...changes }, send) =>
      saving(sender)({ ...changes, apiKey: keyOf({ key, removeKey }) }, send),
    {
      permission,
      facts: [
        apiKey.fact,
        { label: t('readUntil'), when: Boolean(poll), time: () => poll?.cursor },
        { label: t('nextPoll'), when: Boolean(poll), time: () => poll?.nextAt },
      ],
    },
  );
  return { ...shown, actions: [pollNow(sender), reconcile([sender]), ...actions] };
}

function filesGroup(sender: Sender): Group {
  const { fileDrop, sftpPublicKeys, id } = sender;
  return {
    ...group(
      t('files'),
      sender,
      {
        fileDrop: field.toggle(t('fileDrop')),
        sftpPublicKeys: { ...field.lines(t('publicKeys')), isCode: true },
      },
      saving(sender),
      { permission },
    ),
    facts: [
      { label: t('fileDrop'), text: () => t(fileDrop ? 'yes' : 'no') },
      { label: t('publicKeys'), number: () => sftpPublicKeys.length },
      { label: t('folder'), when: fileDrop, text: () => `${id}/inbox` },
      { label: t('sftpUser'), when: sftpPublicKeys.length > 0, text: () => id },
    ],
  };
}

export const senderGroups = (all: api.SendersQuery, sender: Sender): Group[] => [
  readingGroup(all, sender),
  rightsGroup(sender),
  apiGroup(sender),
  filesGroup(sender),
];
