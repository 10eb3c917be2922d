import { chargeCodeField } from '@/catalogue/lookups';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { t } from './phrases';

type Package = api.PackageRecordFragment;

type Typed = Omit<Package, 'id' | 'code'>;

const packageFields = (): field.For<Typed> => ({
  name: field.text(t('name')),
  type: field.oneOf(
    t('type'),
    Object.values(api.PackageType).map((value) => ({ value, label: t(value) })),
  ),
  price: field.price(t('price')),
  validityDays: field.whole(t('validityDays'), 1, 3650),
  items: field.rows(
    t('covers'),
    () => ({
      chargeCode: chargeCodeField(),
      quantity: field.quantity(),
      mandatory: field.toggle(t('mandatory')),
    }),
    { most: 200, initial: { quantity: 1 }, addLabel: t('addItem') },
  ),
  description: field.optional(field.text(t('description'), 500)),
  coversLaterVisits: field.toggle(t('coversLaterVisits')),
  active: field.toggle(t('active')),
});

function inputOf(code: string, { items, ...terms }: Typed): api.PackageInput {
  return {
    ...terms,
    code,
    items: items.map(({ chargeCode, quantity }) => ({ chargeCode, quantity })),
    mandatoryItems: items.filter((it) => it.mandatory).map((it) => it.chargeCode),
  };
}

export function addPackage(): Action {
  return action({
    label: t('addPackage'),
    permission: 'catalogue:write',
    tone: 'primary',
    fields: () => ({ code: field.text(t('code'), 50), ...packageFields() }),
    initial: { type: 'OTHER', validityDays: 365, active: true },
    // Saving goes by the code, and would change a package that has it.
    async preview({ code }) {
      const { packages } = await read(api.Offers, {});
      if (packages.nodes.some((it) => it.code === code)) throw badInput(t('codeTaken'), 'code');
      return null;
    },
    run: ({ code, ...typed }, send) => send(api.PackageSave, { input: inputOf(code, typed) }),
  });
}

export function editPackage(saved: Package): Action {
  return action({
    label: t('edit'),
    title: saved.code,
    permission: 'catalogue:write',
    explanation: t('keepsTerms'),
    fields: packageFields,
    initial: saved,
    run: (typed, send) => send(api.PackageSave, { input: inputOf(saved.code, typed) }),
  });
}
