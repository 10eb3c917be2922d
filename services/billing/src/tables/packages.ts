import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';

export const PACKAGE_TYPES = [
  'MATERNITY',
  'SURGERY',
  'HEALTH_CHECKUP',
  'CHRONIC_CARE',
  'OTHER',
] as const;

export interface Package {
  id: string;
  code: string;
  name: string;
  description: string | null;
  type: (typeof PACKAGE_TYPES)[number];
  price: Cents;
  validityDays: number;
  /** The bill review names a `mandatory` item that has not been used. */
  items: { chargeCode: string; quantity: Decimal; mandatory?: boolean }[];
  coversLaterVisits: boolean;
  active: boolean;
}

export const Packages = table<Package>('packages', {
  id: 'id',
  code: 'text',
  name: 'text',
  description: 'text',
  type: 'text',
  price: 'money',
  validityDays: 'integer',
  items: 'json',
  coversLaterVisits: 'boolean',
  active: 'boolean',
});

/** A package as it was sold. Editing the package afterwards does not change it. */
export interface AppliedPackage extends Pick<Package, 'id' | 'code' | 'name' | 'price' | 'items'> {
  /** A package that is taken off a bill and sold again is charged again. */
  saleId: string;
  from: Day;
  until: Day;
  // Release 0.1.0 stored none of these.
  soldAt?: string;
  coversLaterVisits?: boolean;
  /** It was sold on a stay with no first day of its own, and so is valid from the admission. */
  followsAdmission?: boolean;
}
