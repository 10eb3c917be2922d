import { compareText, groupBy } from '@wardledger/platform/collections';
import { newId, readable, type Transaction } from '@wardledger/platform/database';
import { concludeImport, type Import, type Upload } from '@wardledger/platform/imports';
import * as input from '@wardledger/platform/input';
import { formatMoney } from '@wardledger/platform/money';
import {
  type Cell,
  type Layout,
  oneOf,
  type Sheet,
  writeTable,
  yesOrNo,
} from '@wardledger/platform/tables';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { endsBeforeItBegins, makeRoomFor } from '../../pricing/period.js';
import { put } from '../../rules/records.js';
import { lockTenant } from '../../store/locks.js';
import { postWhatWasUnpriced } from '../../store/revise.js';
import {
  CHARGE_CATEGORIES,
  type ChargeCode,
  ChargeCodes,
  SERVICE_TYPES,
  UNITS,
} from '../../tables/charge-codes.js';
import * as fields from './fields.js';

const NAMES = {
  code: ['charge_code'],
  name: ['display_name'],
  category: [],
  base_price: ['price'],
  tax_rate: ['tax'],
  department: [],
  service_type: [],
  unit: [],
  effective_from: [],
  effective_until: ['effective_to'],
  active: ['is_active'],
  description: [],
  ramq_code: [],
};

type Row = Pick<ChargeCode, 'code' | 'name' | 'category' | 'basePrice' | 'effectiveFrom'> &
  Partial<ChargeCode>;

export const PRICE_LIST: Layout<keyof typeof NAMES, Row> = {
  columns: { names: NAMES, required: ['code', 'name', 'category', 'base_price'] },
  numbers: ['base_price', 'tax_rate'],
  dates: ['effective_from', 'effective_until'],
  row: z
    .object({
      code: fields.code,
      name: fields.name,
      category: oneOf(CHARGE_CATEGORIES),
      base_price: input.price,
      tax_rate: input.percent.optional(),
      department: fields.department.optional(),
      service_type: oneOf(SERVICE_TYPES).optional(),
      unit: oneOf(UNITS).optional(),
      effective_from: input.day.optional(),
      effective_until: input.day.optional(),
      active: yesOrNo.optional(),
      description: fields.description.optional(),
      ramq_code: fields.ramqCode.optional(),
    })
    .transform(
      ({
        code,
        name,
        category,
        base_price,
        effective_from,
        tax_rate,
        service_type,
        effective_until,
        ramq_code,
        ...rest
      }) => ({
        code,
        name,
        category,
        basePrice: base_price,
        effectiveFrom: effective_from ?? null,
        ...input.given({
          ...rest,
          taxRate: tax_rate,
          ramqCode: ramq_code,
          serviceType: service_type,
          effectiveUntil: effective_until,
        }),
      }),
    ),
};

/** A row is matched by its code and first day. An empty cell leaves what is there. */
export async function importPriceList(
  tx: Transaction,
  upload: Upload,
  { rows, problems }: Sheet<Row>,
): Promise<Import> {
  await lockTenant(tx, upload.dryRun ? 'shared' : 'exclusive');
  const listed = groupBy(
    await tx.findBy(
      ChargeCodes,
      'code',
      rows.map(({ value }) => value.code),
    ),
    ({ code }) => code,
  );
  const changed = new Map<string, ChargeCode>();
  const seenOn = new Map<string, number>();

  const byFirstDay = rows.toSorted((left, right) =>
    compareText(left.value.effectiveFrom ?? '', right.value.effectiveFrom ?? ''),
  );
  const effects = byFirstDay.flatMap(({ line, value }) => {
    const refuse = (column: string, message: string): [] => (
      problems.push({ line, column, message }),
      []
    );
    const versions = listed.get(value.code) ?? [];
    const before = versions.find(({ effectiveFrom }) => effectiveFrom === value.effectiveFrom);
    const after = { id: newId(), ...fields.CODE_DEFAULTS, ...before, ...value };
    const room = makeRoomFor(after, versions);

    if (seenOn.has(after.id))
      return refuse('code', `${value.code} is also on line ${seenOn.get(after.id)}.`);
    if (endsBeforeItBegins(after))
      return refuse('effective_until', 'effective_until must not be before effective_from.');
    if (!room)
      return refuse('effective_from', `${value.code} already has a price for some of those days.`);
    seenOn.set(after.id, line);
    listed.set(value.code, versions);
    if (before && isDeepStrictEqual({ ...before }, after)) return ['unchanged' as const];
    for (const version of [...room, after]) {
      put(versions, version);
      changed.set(version.id, version);
    }
    return [before ? ('updated' as const) : ('created' as const)];
  });

  const result = concludeImport(tx, 'price-list', upload, { problems, effects });
  if (!result.applied) return result;
  for (const version of changed.values()) saveCode(tx, version);
  await postWhatWasUnpriced(tx);
  return result;
}

export function saveCode(tx: Transaction, code: ChargeCode): ChargeCode {
  tx.audit('charge-code-saved', code.id, readable(ChargeCodes, code));
  return tx.save(ChargeCodes, code);
}

export async function exportPriceList(tx: Transaction): Promise<string> {
  const codes = await tx.find(
    ChargeCodes,
    {},
    { order: { code: 'ASC', effectiveFrom: { direction: 'ASC', nulls: 'FIRST' } } },
  );
  const rowOf = (it: ChargeCode): Cell[] => [
    it.code,
    it.name,
    it.category,
    { plain: formatMoney(it.basePrice) },
    { plain: it.taxRate },
    it.department,
    it.serviceType,
    it.unit,
    it.effectiveFrom,
    it.effectiveUntil,
    it.active ? 'yes' : 'no',
    it.description,
    it.ramqCode,
  ];
  return writeTable(Object.keys(NAMES), codes.map(rowOf));
}
