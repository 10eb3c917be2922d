import { parseMoney } from '@wardledger/platform/money';
import type { BillableCategory, ChargeType, EventOn, ItemUsed } from '@wardledger/schema/events';
import type { BillableItem } from '../tables/charges.js';
import { PLAIN_ITEM } from './sources.js';

export type CareEvent = EventOn<'dispense' | 'clinical'>;

const ORDER_CHARGE_TYPES: Record<BillableCategory, ChargeType> = {
  LABORATORIOS: 'LAB',
  CUIDADOS_ESPECIALES: 'PROCEDURE',
  REFERENCIAS_MEDICAS: 'SERVICE',
  PRUEBAS_PSICOMETRICAS: 'SERVICE',
  ACTIVIDAD_FISICA: 'SERVICE',
};

/** What pharmacy says, as billing keeps it. Its id is pharmacy's own, so keeping it twice keeps it once. */
export function itemOf({ type, data }: CareEvent): BillableItem | undefined {
  switch (type) {
    case 'wardledger.dispense.dispensed':
      return {
        ...useOf(data),
        id: data.administrationId ?? data.movementId,
        sourceKind: kindOfExit(data),
        type: 'MEDICATION',
      };
    case 'wardledger.dispense.returned':
      return {
        ...useOf(data),
        id: data.movementId,
        sourceKind: kindOfExit(data),
        type: 'MEDICATION',
        returnsId: data.administrationId ?? data.exitMovementId,
      };
    case 'wardledger.clinical.order-billable':
      return {
        ...useOf(data),
        id: data.orderId,
        sourceKind: 'ORDER',
        type: ORDER_CHARGE_TYPES[data.category],
      };
    case 'wardledger.clinical.activity-billable':
      return {
        ...useOf({ ...data, itemName: data.categoryName, quantity: 1 }),
        id: data.activityId,
        sourceKind: 'ACTIVITY',
        type: 'SERVICE',
      };
    case 'wardledger.clinical.stay-closed':
      return undefined;
  }
}

function kindOfExit({
  administrationId,
}: {
  administrationId: string | null;
}): BillableItem['sourceKind'] {
  return administrationId ? 'DOSE' : 'STOCK_EXIT';
}

function useOf(
  item: Omit<ItemUsed, 'inventoryItemId'> & Partial<ItemUsed>,
): Omit<BillableItem, 'id' | 'sourceKind' | 'type'> {
  return {
    ...PLAIN_ITEM,
    accountId: item.admissionId,
    description: item.itemName,
    chargeCode: item.chargeCode,
    inventoryItemId: item.inventoryItemId ?? null,
    quantity: String(item.quantity),
    listPrice: parseMoney(item.unitPrice),
    occurredAt: new Date(item.occurredAt),
  };
}
