import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { joined, money, patientName } from '@/locale/format';
import { term } from '@/locale/terms';
import { t } from './phrases';

export const chargeCodeField = (): field.Field<string> =>
  field.lookup(t('chargeCode'), async (words) => {
    const { chargeCodes } = await read(api.ChargeCodes, { search: words || null, active: true });
    return chargeCodes.nodes.map(({ code, name, basePrice }) => ({
      value: code,
      label: joined([name, code, money(basePrice)]),
    }));
  });

export const itemField = (): field.Field<string> =>
  field.lookup(t('item'), async (words) => {
    const { inventoryItems } = await read(api.Items, { search: words || null });
    return inventoryItems.nodes.map(({ id, name, price }) => ({
      value: id,
      label: joined([name, money(price)]),
    }));
  });

export const stayField = (): field.Field<string> =>
  field.lookup(t('stay'), async (words) => {
    const { admissions } = await read(api.Stays, { search: words || null, bills: false });
    return admissions.nodes.map(({ id, patient, visitNumber, status }) => ({
      value: id,
      label: joined([patientName(patient), visitNumber, term(status)]),
    }));
  });
