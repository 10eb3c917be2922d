import { table } from '@wardledger/platform/database';
import type { AppliedPackage } from './packages.js';
import {
  type Answer,
  type BaselineInvoice,
  NO_TERMS,
  type Terms,
  type UnusedReduction,
} from './terms.js';

/** What an account has of its own to choose its tariff by. */
export interface TariffChoice {
  tariffId: string | null;
  /** That of the first policy's payer. */
  payerTariffId?: string;
  financialClass: string | null;
}

/** What charges and documents are gathered under: a stay, whose id it shares, or a walk-in's bill. */
export interface AccountRow {
  id: string;
  admissionId: string | null;
  patientId: string;
  /** Of a walk-in's bill. A stay's is that of its ward. */
  department: string | null;
  tariffId: string | null;
  /** What chose the tariffs of its posted charges. Null until it is first priced. */
  pricedUnder: TariffChoice | null;
  packages: AppliedPackage[];
  /**
   * It has sold a package that covers later visits, or was beside one that did, so the patient's accounts are loaded together.
   * This is never cleared: see `loadAccounts`.
   */
  sharesPackages: boolean;
  /** Packages whose price was waived. They cover nothing, unless that waiver is lifted. */
  waivedPackages: AppliedPackage[];
  /** The ids of waived reversals that a manager has lifted. */
  liftedWaivers: string[];
  /** The ids of waived reversals whose source has changed since, as by a late transfer. */
  outlivedWaivers: string[];
  /** Sources that were not billed when they came due. A later change of settings leaves them so. */
  freeSources: string[];
  /** Null on an account that has not changed since release 0.1.0, which kept them on each invoice. */
  terms: Terms | null;
  answers: Answer[];
  baseline: BaselineInvoice[];
  unusedReductions: UnusedReduction[];
  /** The issued invoice that later documents are linked to. */
  originalInvoiceId: string | null;
  /** The stay has gone on after an interim invoice, or after a discharge whose invoice stands. */
  continued: boolean;
}

export const AccountRows = table<AccountRow>('accounts', {
  id: 'id',
  admissionId: 'id',
  patientId: 'id',
  department: 'text',
  tariffId: 'id',
  pricedUnder: 'json',
  packages: 'json',
  sharesPackages: 'boolean',
  waivedPackages: 'json',
  liftedWaivers: 'json',
  outlivedWaivers: 'json',
  freeSources: 'json',
  terms: 'json',
  answers: 'json',
  baseline: 'json',
  unusedReductions: 'json',
  originalInvoiceId: 'id',
  continued: 'boolean',
});

export function newAccountRow(
  identity: Pick<AccountRow, 'id' | 'admissionId' | 'patientId' | 'department'>,
): AccountRow {
  return {
    ...identity,
    tariffId: null,
    pricedUnder: null,
    packages: [],
    sharesPackages: false,
    waivedPackages: [],
    liftedWaivers: [],
    outlivedWaivers: [],
    freeSources: [],
    terms: NO_TERMS,
    answers: [],
    baseline: [],
    unusedReductions: [],
    originalInvoiceId: null,
    continued: false,
  };
}
