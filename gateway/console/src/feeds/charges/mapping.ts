import { chargeCodeField } from '@/catalogue/lookups';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { day, joined, money, number } from '@/locale/format';
import { t } from './phrases';

export type Unpriced = api.UnpricedCodesQuery['unpricedCodes'][number];
type Mapping = api.CodeMappingsQuery['chargeCodeMappings']['nodes'][number];

const permission = 'reported-charge:write';

/** It posts charges, so their price is shown first. */
export const mapUnpriced = ({ sourceId, code, ...waiting }: Unpriced): Action =>
  action({
    label: t('map'),
    title: joined([code, waiting.descriptions[0]]),
    permission,
    fields: () => ({ chargeCode: chargeCodeField() }),
    async preview({ chargeCode }, read) {
      const { nodes: versions } = (await read(api.ListedCode, { code: chargeCode })).chargeCodes;
      return {
        summary: t('mapEffect', { code, sender: waiting.sender }),
        facts: [
          { label: t('billedAs'), value: joined([versions[0]?.name, chargeCode]) },
          ...versions.map(({ basePrice, effectiveFrom }) => ({
            label: effectiveFrom ? t('listPriceFrom', { day: day(effectiveFrom) }) : t('listPrice'),
            value: money(basePrice),
          })),
          { label: t('unitsWaiting'), value: number(waiting.quantity) },
          { label: t('stays'), value: number(waiting.stayCount) },
        ],
      };
    },
    run: ({ chargeCode }, send) => send(api.CodeMap, { input: { sourceId, code, chargeCode } }),
  });

export const addMapping = (senders: field.Option[]): Action =>
  action({
    label: t('addMapping'),
    permission,
    when: senders.length > 0,
    explanation: t('mappingEffect'),
    fields: () => ({
      sourceId: field.oneOf(t('sender'), senders),
      code: field.text(t('theirCode'), 100),
      chargeCode: chargeCodeField(),
    }),
    initial: { sourceId: senders.length === 1 ? senders[0]?.value : null },
    run: (input, send) => send(api.CodeMap, { input }),
  });

export const mappingActions = ({ sourceId, code, chargeCode }: Mapping): Action[] => [
  action({
    label: t('edit'),
    title: code,
    permission,
    explanation: t('mappingEffect'),
    fields: () => ({ chargeCode: chargeCodeField() }),
    initial: { chargeCode },
    run: (changes, send) => send(api.CodeMap, { input: { sourceId, code, ...changes } }),
  }),
  action({
    label: t('unmap'),
    title: code,
    permission,
    tone: 'danger',
    explanation: t('unmapEffect', { code }),
    run: (_, send) => send(api.CodeMap, { input: { sourceId, code, chargeCode: null } }),
  }),
];
