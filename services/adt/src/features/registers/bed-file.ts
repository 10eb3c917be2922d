// The columns of a list of beds.
import * as input from '@wardledger/platform/input';
import { type Layout, oneOf, yesOrNo } from '@wardledger/platform/tables';
import { bedType } from '@wardledger/schema/events';
import { z } from 'zod';
import { MAX_CODE_LENGTH, MAX_NAME_LENGTH } from '../../limits.js';

const NAMES = {
  ward: ['ward_code'],
  ward_name: [],
  department: ['department_code'],
  room: ['room_code'],
  room_price: [],
  charge_code: [],
  bed: ['bed_code'],
  bed_type: [],
  active: ['is_active'],
};

export type Column = keyof typeof NAMES;

const code = input.text(MAX_CODE_LENGTH);

const kindOfBed = oneOf(bedType.options, {
  SEMI_PRIVATE: ['SEMIPRIVATE'],
  ICU: ['INTENSIVE_CARE'],
  NICU: ['NEONATAL_INTENSIVE_CARE'],
});

const row = z.object({
  ward: code,
  ward_name: input.text(MAX_NAME_LENGTH).optional(),
  department: input.text(MAX_NAME_LENGTH).optional(),
  room: code.optional(),
  room_price: input.price.optional(),
  charge_code: input.text(50).optional(),
  bed: code.optional(),
  bed_type: kindOfBed.optional(),
  active: yesOrNo.optional(),
});

export type BedRow = z.infer<typeof row>;

export const BED_LIST: Layout<Column, BedRow> = {
  columns: {
    names: NAMES,
    synonyms: {
      ward: ['ward id', 'unit', 'unit code', 'nursing unit', 'unité', 'sala'],
      ward_name: ['unit name'],
      room: ['room number', 'room id', 'chambre', 'habitación'],
      room_price: ['room rate', 'daily rate', 'price', 'rate', 'prix', 'tarif', 'precio'],
      bed: ['bed number', 'bed id', 'lit', 'cama'],
      bed_type: ['type', 'class', 'bed class', 'bed category', 'type de lit', 'tipo de cama'],
      active: ['enabled', 'actif', 'activo'],
    },
    required: ['ward', 'bed'],
    numbers: { room_price: 'money' },
    lookAlikes: {
      room: { heading: /\b(room|rm|chambre|habitacion)\b/, except: /price|rate|type|class/ },
      room_price: { heading: /\b(price|rate|tariff?|fee|prix|precio)\b/ },
      bed_type: {
        heading: /\b(type|class|category|tipo|classe)\b/,
        cell: (text) => kindOfBed.safeParse(text).success,
      },
      active: {
        heading: /\b((in)?active|disabled|closed|retired)\b/,
        cell: (text) => /^(in)?active$/i.test(text),
      },
    },
  },
  dropsRepeats: true,
  dates: [],
  row,
};
