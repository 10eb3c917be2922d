import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import { importAction } from '@/forms/import-action';
import * as api from '@/generated/api';
import { stayField } from './lookups';
import { t } from './phrases';

const permission = 'inventory:write';

const itemFields = (): field.For<Omit<api.InventoryItemInput, 'stock' | 'isService'>> => ({
  name: field.text(t('name')),
  code: field.optional(field.text(t('code'), 50)),
  price: field.price(t('price')),
  cost: field.optional(field.price(t('cost'))),
  reorderLevel: field.whole(t('reorderLevel')),
  chargeCode: field.optional(field.text(t('chargeCode'), 50)),
});

export function inventoryActions(): Action[] {
  return [
    importAction(
      { label: t('import'), permission, explanation: t('columns', { columns: 'name, price' }) },
      api.InventoryImport,
    ),
    action({
      label: t('addItem'),
      permission,
      tone: 'primary',
      fields: () => ({
        ...itemFields(),
        stock: field.whole(t('stock')),
        isService: field.toggle(t('isService')),
      }),
      initial: { stock: 0, reorderLevel: 0 },
      run: (input, send) => send(api.ItemCreate, { input }),
    }),
  ];
}

export function itemActions(item: api.ItemFragment): Action[] {
  const { id, name: title } = item;
  if (item.archivedAt)
    return [
      action({ label: t('restore'), permission, run: (_, send) => send(api.ItemRestore, { id }) }),
    ];
  return [
    action({
      label: t('move'),
      title,
      permission,
      when: !item.isService,
      fields: () => ({
        type: field.choice(t('type'), Object.values(api.MovementType)),
        quantity: field.whole(t('quantity'), 1),
        admissionId: field.hinted(field.optional(stayField()), t('stayHint')),
        notes: field.optional(field.paragraph(t('notes'))),
      }),
      run: (movement, send) => send(api.StockMove, { input: { inventoryItemId: id, ...movement } }),
    }),
    action({
      label: t('edit'),
      title,
      permission,
      explanation: t('keepsPrice'),
      fields: itemFields,
      initial: item,
      run: (input, send) => send(api.ItemUpdate, { id, input }),
    }),
    action({
      label: t('archive'),
      title,
      permission,
      explanation: t('archiveEffect'),
      run: (_, send) => send(api.ItemArchive, { id }),
    }),
  ];
}
