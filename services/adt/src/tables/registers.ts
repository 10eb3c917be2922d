import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { BedType } from '@wardledger/schema/events';

/** Entries go by the hospital system's codes. One that is no longer used is made inactive. */
export interface Entry {
  id: string;
  code: string;
  active: boolean;
}

const ENTRY = { id: 'id', code: 'text', active: 'boolean' } as const;

export interface Department extends Entry {
  name: string;
}

export const Departments = table<Department>('departments', { ...ENTRY, name: 'text' });

export interface Doctor extends Entry {
  name: string;
  departmentCode: string | null;
}

export const Doctors = table<Doctor>('doctors', { ...ENTRY, name: 'text', departmentCode: 'text' });

export interface Ward extends Entry {
  name: string;
  bedType: BedType | null;
  departmentCode: string | null;
}

export const Wards = table<Ward>('wards', {
  ...ENTRY,
  name: 'text',
  bedType: 'text',
  departmentCode: 'text',
});

export interface Room extends Entry {
  wardCode: string;
  price: Cents | null;
  chargeCode: string | null;
}

export const Rooms = table<Room>('rooms', {
  ...ENTRY,
  wardCode: 'text',
  price: 'money',
  chargeCode: 'text',
});

export interface RegisteredBed extends Entry {
  wardCode: string;
  roomCode: string | null;
  bedType: BedType | null;
}

export const Beds = table<RegisteredBed>('beds', {
  ...ENTRY,
  wardCode: 'text',
  roomCode: 'text',
  bedType: 'text',
});
