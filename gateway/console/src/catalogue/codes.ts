import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import { importAction } from '@/forms/import-action';
import * as api from '@/generated/api';
import { t } from './phrases';

const permission = 'catalogue:write';

const among = <Value extends api.ChargeUnit | api.ServiceType>(
  label: string,
  values: Value[],
): field.Field<Value> =>
  field.oneOf(
    label,
    values.map((value) => ({ value, label: t(value) })),
  );

const codeFields = (): field.For<Omit<api.ChargeCodeInput, 'code'>> => ({
  name: field.text(t('name')),
  category: field.choice(t('category'), Object.values(api.ChargeCategory)),
  basePrice: field.price(t('price')),
  unit: among(t('pricedBy'), Object.values(api.ChargeUnit)),
  taxRate: field.percentage(t('taxRate')),
  serviceType: among(t('serviceType'), Object.values(api.ServiceType)),
  department: field.optional(field.text(t('department'), 100)),
  departmentPrices: field.rows(
    t('departmentPrices'),
    () => ({ department: field.text(t('inDepartment'), 100), price: field.price(t('priceThere')) }),
    { least: 0, most: 200, addLabel: t('addDepartmentPrice') },
  ),
  description: field.optional(field.paragraph(t('description'), 1000)),
  ramqCode: field.optional(field.text(t('ramqCode'), 50)),
  revenueCode: field.optional(field.text(t('revenueCode'), 4)),
  effectiveFrom: field.optional(field.date(t('effectiveFrom'))),
  effectiveUntil: field.optional(field.date(t('effectiveUntil'))),
  active: field.toggle(t('active')),
});

export const addCode = (): Action =>
  action({
    label: t('addCode'),
    permission,
    tone: 'primary',
    isWide: false,
    fields: () => ({ code: field.text(t('code'), 50), ...codeFields() }),
    initial: { taxRate: 0, active: true, unit: 'PER_SERVICE', serviceType: 'BOTH' },
    run: (input, send) => send(api.ChargeCodeCreate, { input }),
  });

export const editCode = (code: api.CodeFragment): Action =>
  action({
    label: t('edit'),
    title: code.code,
    permission,
    explanation: t('keepsPrice'),
    isWide: false,
    fields: codeFields,
    initial: code,
    run: (input, send) => send(api.ChargeCodeUpdate, { id: code.id, input }),
  });

export const importCodes = (label = t('import')): Action =>
  importAction(
    {
      label,
      permission,
      explanation: t('columns', { columns: 'code, name, category, base_price' }),
    },
    api.ChargeCodesImport,
  );

/** For a code that something already waits for. */
export function priceCode(
  code: string,
  initial: { name?: string; category?: api.ChargeCategory },
  explanation: string,
): Action {
  const isRoom = initial.category === 'ROOM';
  return action({
    label: t('setPrice'),
    title: code,
    permission,
    explanation,
    fields: () => ({
      basePrice: field.price(t('price')),
      unit: field.onlyIf(isRoom, among(t('pricedBy'), ['PER_DAY', 'PER_HOUR'])),
      name: field.text(t('name')),
      category: field.choice(t('category'), isRoom ? ['ROOM'] : Object.values(api.ChargeCategory)),
    }),
    initial: { ...initial, unit: 'PER_DAY' },
    run: (input, send) => send(api.ChargeCodeCreate, { input: { code, ...input } }),
  });
}
