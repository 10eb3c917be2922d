import { table } from '@wardledger/platform/database';
import type { AppliedPackage } from './packages.js';

/** What charges and documents are gathered under: a stay, whose id it shares, or a walk-in's bill. */
export interface AccountRow {
  id: string;
  admissionId: string | null;
  patientId: string;
  /** Of a walk-in's bill. A stay's is that of its ward. */
  department: string | null;
  tariffId: string | null;
  packages: AppliedPackage[];
  /** Sources that were not billed when they came due. A later change of settings leaves them so. */
  freeSources: string[];
  /** The issued invoice that later documents are linked to. */
  originalInvoiceId: string | null;
  /** The stay has gone on after a discharge whose invoice stands. */
  continued: boolean;
}

export const AccountRows = table<AccountRow>('accounts', {
  id: 'id',
  admissionId: 'id',
  patientId: 'id',
  department: 'text',
  tariffId: 'id',
  packages: 'json',
  freeSources: 'json',
  originalInvoiceId: 'id',
  continued: 'boolean',
});

export function newAccountRow(
  identity: Pick<AccountRow, 'id' | 'admissionId' | 'patientId' | 'department'>,
): AccountRow {
  return {
    ...identity,
    tariffId: null,
    packages: [],
    freeSources: [],
    originalInvoiceId: null,
    continued: false,
  };
}
