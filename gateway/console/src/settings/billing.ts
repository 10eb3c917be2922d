import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import type { Send } from '@/graph/client';
import { term } from '@/locale/terms';
import { accountName, LEDGER_ACCOUNTS } from '@/reports/ledger';
import { type Group, group, keyOf, secret } from './group';
import { currency, zone } from './locale';
import { t } from './phrases';

export type Settings = api.SettingsQuery['billingSettings'];

export const saveBilling = (input: api.BillingSettingsInput, send: Send): Promise<unknown> =>
  send(api.BillingSettingsUpdate, { input });

export const hospitalGroup = (settings: Settings): Group =>
  group(
    t('hospital'),
    settings,
    {
      enabled: field.toggle(t('enabled')),
      organisationName: field.optional(field.text(t('name'))),
      organisationAddress: field.optional(field.paragraph(t('address'))),
      currency: currency(),
      timeZone: zone(),
      taxEnabled: field.toggle(t('taxEnabled')),
    },
    saveBilling,
  );

export const billingGroups = (settings: Settings): Group[] => [
  group(
    t('roomDays'),
    settings,
    {
      roomDayRule: field.hinted(
        field.oneOf(
          t('roomDayRule'),
          Object.values(api.RoomDayRule).map((value) => ({ value, label: t(value) })),
        ),
        t('forNewStays'),
      ),
      roomGraceMinutes: field.hinted(field.whole(t('roomGraceMinutes'), 0, 1439), t('graceHint')),
      billDischargeDay: field.toggle(t('billDischargeDay')),
      leaveRoomPercent: field.percentage(t('leaveRoomPercent')),
      dailyMealRate: field.optional(field.price(t('dailyMealRate'))),
      electroshockBasePrice: field.optional(field.price(term('ELECTROSHOCK_THERAPY'))),
      ketamineBasePrice: field.optional(field.price(term('KETAMINE_INFUSION'))),
      staleStayDays: field.whole(t('staleStayDays'), 1, 3650),
    },
    saveBilling,
  ),
  group(
    t('issuing'),
    settings,
    {
      autoFinalizeOnDischarge: field.toggle(t('autoFinalizeOnDischarge')),
      billHoldHours: field.whole(t('billHoldHours'), 0, 2160),
      autoGenerateInvoice: field.toggle(t('autoGenerateInvoice')),
      invoiceOnVisitComplete: field.toggle(t('invoiceOnVisitComplete')),
      consultationChargeCode: field.text(t('consultationChargeCode'), 50),
      packagesEnabled: field.toggle(t('packagesEnabled')),
      tariffsEnabled: field.toggle(t('tariffsEnabled')),
      approveDeskTerms: field.toggle(t('approveDeskTerms')),
    },
    saveBilling,
  ),
  group(
    t('collecting'),
    settings,
    {
      requireSettlementBeforeCheckout: field.toggle(t('requireSettlement')),
      paymentTermDays: field.whole(t('paymentTermDays'), 0, 365),
      reminderIntervalDays: field.whole(t('reminderIntervalDays'), 1, 365),
      smallBalanceLimit: field.hinted(
        field.optional(field.price(t('smallBalanceLimit'))),
        t('smallBalanceHint'),
      ),
    },
    saveBilling,
    { facts: [{ label: t('closedThrough'), day: () => settings.closedThrough }] },
  ),
];

function coexistenceGroup(settings: Settings): Group {
  const apiKey = secret(settings.hasHisApiKey);
  return group(
    t('coexistence'),
    settings,
    {
      mode: field.choice(t('mode'), Object.values(api.BillingMode)),
      ownDepartments: field.lines(t('ownDepartments')),
      invoicingEnabled: field.toggle(t('invoicingEnabled')),
      paymentsEnabled: field.toggle(t('paymentsEnabled')),
      hisBillingSystem: field.optional(field.text(t('hisBillingSystem'), 100)),
      exportToHis: field.toggle(t('exportToHis')),
      hisExportFormat: field.choice(t('hisExportFormat'), Object.values(api.ExportFormat)),
      hisApiEndpoint: field.optional(field.text(t('hisApiEndpoint'), 2000)),
      ...apiKey.fields,
    },
    ({ key, removeKey, ...input }, send) =>
      saveBilling({ ...input, hisApiKey: keyOf({ key, removeKey }) }, send),
    { facts: [apiKey.fact] },
  );
}

function accountsGroup({ accountNumbers }: Settings): Group {
  const numberOf = (wanted: string): string | undefined =>
    accountNumbers.find(({ account }) => account === wanted)?.number;
  return group(
    t('accountNumbers'),
    Object.fromEntries(LEDGER_ACCOUNTS.map((it) => [it, numberOf(it)])),
    Object.fromEntries(
      LEDGER_ACCOUNTS.map((it) => [it, field.optional(field.text(accountName(it), 50))]),
    ),
    (numbers, send) => {
      const given = LEDGER_ACCOUNTS.flatMap((account) => {
        const number = numbers[account];
        return number ? { account, number } : [];
      });
      return saveBilling({ accountNumbers: given }, send);
    },
    { explanation: t('accountsEffect') },
  );
}

export const ledgerGroups = (settings: Settings): Group[] => [
  coexistenceGroup(settings),
  accountsGroup(settings),
];
