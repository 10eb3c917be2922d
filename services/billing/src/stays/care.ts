import type { Writes } from '@wardledger/platform/database';
import { parseMoney } from '@wardledger/platform/money';
import type { BillableCategory, ChargeType, EventOn, ItemUsed } from '@wardledger/schema/events';
import { Entries, type Entry } from '../charges/entities.js';
import { Closures } from './entities.js';

const ORDER_CHARGE_TYPES: Record<BillableCategory, ChargeType> = {
  LABORATORIOS: 'LAB',
  CUIDADOS_ESPECIALES: 'PROCEDURE',
  REFERENCIAS_MEDICAS: 'SERVICE',
  PRUEBAS_PSICOMETRICAS: 'SERVICE',
  ACTIVIDAD_FISICA: 'SERVICE',
};

/** Keeps what pharmacy says. Turning it into charges is the stay's business. */
export function recordCare(writes: Writes, { type, data }: EventOn<'dispense' | 'clinical'>): void {
  switch (type) {
    case 'wardledger.dispense.dispensed':
      writes.save(Entries, {
        id: data.administrationId ?? data.movementId,
        sourceKind: data.administrationId ? 'DOSE' : 'STOCK_EXIT',
        type: 'MEDICATION',
        ...useOf(data),
      });
      return;
    case 'wardledger.clinical.order-billable':
      writes.save(Entries, {
        id: data.orderId,
        sourceKind: 'ORDER',
        type: ORDER_CHARGE_TYPES[data.category],
        ...useOf(data),
      });
      return;
    case 'wardledger.clinical.stay-closed':
      writes.save(Closures, {
        id: data.admissionId,
        dischargeNumber: data.dischargeNumber,
        eventCount: data.eventCount,
      });
      return;
  }
}

function useOf(item: ItemUsed): Omit<Entry, 'id' | 'sourceKind' | 'type'> {
  return {
    accountId: item.admissionId,
    description: item.itemName,
    chargeCode: item.chargeCode,
    quantity: String(item.quantity),
    listPrice: parseMoney(item.unitPrice),
    manualPrice: null,
    reason: null,
    invoiceId: null,
    occurredAt: new Date(item.occurredAt),
  };
}
