// No tick is stored. Each is worked out from what the hospital has now, so one that is undone shows.
import { importCodes } from '@/catalogue/codes';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import type { RateFragment, SetupStateQuery as State } from '@/generated/api';
import { joined, number } from '@/locale/format';
import { importBeds } from '@/registers/entries';
import { isUnpriced } from '@/registers/rates';
import { saveBilling } from '@/settings/billing';
import { browserZone, currency, zone } from '@/settings/locale';
import { chooseModules, moduleName } from '@/settings/modules';
import { hiddenModules, isInUse } from '@/shell/modules';
import { t } from './phrases';

export interface Step {
  title: string;
  state: 'SET_UP' | 'TO_SET_UP' | 'NEEDS_A_LOOK' | 'NOT_REQUIRED';
  /** What there is, or else why it is wanted. */
  summary: string;
  warning?: string | false;
  /** The rates that the warning is about. */
  rates?: RateFragment[];
  link?: { label: string; to: string };
  actions?: Action[];
}

const countActive = (entries: { active: boolean }[]): number =>
  entries.filter(({ active }) => active).length;

/** A new tenant has a zone and a currency that nobody chose. It has no name, so that stands for all three. */
function hospitalStep({ billingSettings: settings }: State): Step {
  const { organisationName: name } = settings;
  const isUntouched = !name && !settings.enabled;
  return {
    title: t('hospital'),
    state: name ? 'SET_UP' : 'TO_SET_UP',
    summary: name
      ? joined([name, settings.timeZone, settings.currency])
      : t('hospitalWhy', { zone: settings.timeZone, currency: settings.currency }),
    actions: [
      action({
        label: name ? t('edit') : t('describe'),
        title: t('hospital'),
        tone: name ? undefined : 'primary',
        fields: () => ({
          organisationName: field.text(t('name')),
          organisationAddress: field.optional(field.paragraph(t('address'))),
          timeZone: zone(),
          currency: currency(),
        }),
        initial: { ...settings, ...(isUntouched && { timeZone: browserZone(), currency: '' }) },
        run: saveBilling,
      }),
    ],
  };
}

function modulesStep(): Step {
  const hidden = hiddenModules.value.map(moduleName).join(', ');
  return {
    title: t('modules'),
    state: hidden ? 'SET_UP' : 'NOT_REQUIRED',
    summary: hidden ? t('hidden', { hidden }) : t('modulesWhy'),
    actions: chooseModules(),
  };
}

function departmentsStep(state: State): Step {
  const [departments, doctors] = [countActive(state.departments), countActive(state.doctors)];
  const isBegun = departments + doctors > 0;
  return {
    title: t('departments'),
    state: isBegun ? 'SET_UP' : 'NOT_REQUIRED',
    summary: isBegun ? t('departmentCount', { departments, doctors }) : t('departmentsWhy'),
    link: { label: t('toDepartments'), to: '/departments' },
  };
}

function bedsStep({ wards, roomRates }: State): Step {
  const guessed = roomRates.filter(({ isGuessed }) => isGuessed);
  const counts = {
    wards: countActive(wards),
    beds: number(roomRates.reduce((sum, { bedCount }) => sum + bedCount, 0)),
  };
  return {
    title: t('beds'),
    state: counts.wards === 0 ? 'TO_SET_UP' : guessed.length > 0 ? 'NEEDS_A_LOOK' : 'SET_UP',
    summary: counts.wards > 0 ? t('bedCount', counts) : t('bedsWhy'),
    warning: guessed.length > 0 && t('untyped'),
    rates: guessed,
    link: { label: t('toWards'), to: '/wards' },
    actions: [importBeds()],
  };
}

function pricesStep({ roomRates, chargeCodes: { totalCount } }: State): Step {
  const unpriced = roomRates.filter(isUnpriced);
  const isBegun = totalCount > 0 || roomRates.length > 0;
  return {
    title: t('prices'),
    state: unpriced.length > 0 ? 'NEEDS_A_LOOK' : isBegun ? 'SET_UP' : 'TO_SET_UP',
    summary: totalCount > 0 ? t('codeCount', { codes: number(totalCount) }) : t('pricesWhy'),
    warning: unpriced.length > 0 && t('unpriced'),
    rates: unpriced,
    link: { label: t('toCodes'), to: '/charge-codes' },
    actions: [importCodes(t('importPrices'))],
  };
}

function sendersStep({ adtSources }: State): Step {
  const names = adtSources
    .filter(({ enabled }) => enabled)
    .map(({ application: name, lastReceivedAt }) =>
      lastReceivedAt ? name : t('silent', { name }),
    );
  return {
    title: t('senders'),
    state: names.length > 0 ? 'SET_UP' : 'NOT_REQUIRED',
    summary: joined(names) || t('sendersWhy'),
    link: { label: t('toSenders'), to: '/senders' },
  };
}

function payersStep({ payers: { totalCount: payers } }: State): Step {
  return {
    title: t('payers'),
    state: payers > 0 ? 'SET_UP' : 'NOT_REQUIRED',
    summary: payers > 0 ? t('payerCount', { payers }) : t('payersWhy'),
    link: { label: t('toPayers'), to: '/payers' },
  };
}

export const isOpen = ({ state }: Step): boolean =>
  state === 'TO_SET_UP' || state === 'NEEDS_A_LOOK';

function billingStep({ billingSettings: settings, admissions }: State, earlier: Step[]): Step {
  return {
    title: t('billingOn'),
    state: settings.enabled ? 'SET_UP' : 'TO_SET_UP',
    summary: t(settings.enabled ? 'billingIsOn' : 'billingWhy'),
    actions: [
      action({
        label: t('turnOn'),
        when: !settings.enabled,
        tone: earlier.some(isOpen) ? undefined : 'primary',
        preview: () =>
          Promise.resolve({
            summary: t('turnOnEffect'),
            warnings: earlier
              .filter(isOpen)
              .map(({ title, warning }) => warning || t('notDone', { title })),
            facts: [
              { label: t('currency'), value: settings.currency },
              { label: t('timeZone'), value: settings.timeZone },
              { label: t('openStays'), value: number(admissions.totalCount) },
            ],
          }),
        run: (_, send) => saveBilling({ enabled: true }, send),
      }),
    ],
  };
}

export function stepsOf(state: State): Step[] {
  const earlier = [
    hospitalStep(state),
    modulesStep(),
    departmentsStep(state),
    bedsStep(state),
    pricesStep(state),
    ...(isInUse('FEEDS') ? [sendersStep(state)] : []),
    ...(isInUse('INSURANCE') ? [payersStep(state)] : []),
  ];
  return [...earlier, billingStep(state, earlier)];
}
