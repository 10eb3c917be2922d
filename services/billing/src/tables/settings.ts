import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';

export const EXPORT_FORMATS = ['CSV', 'HL7', 'FHIR', 'JSON'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface Settings {
  id: string;
  enabled: boolean;
  currency: string;
  timeZone: string;
  dailyMealRate: Cents | null;
  /** When meals last went from free to charged. */
  mealRateSince: Date | null;
  electroshockBasePrice: Cents | null;
  ketamineBasePrice: Cents | null;
  taxEnabled: boolean;
  autoFinalizeOnDischarge: boolean;
  billDischargeDay: boolean;
  staleStayDays: number;
  mode: 'FULL' | 'EXPORT_ONLY' | 'COEXIST';
  /** In `COEXIST`, the departments that are billed here. The rest are left to the hospital system. */
  ownDepartments: string[];
  invoicingEnabled: boolean;
  paymentsEnabled: boolean;
  packagesEnabled: boolean;
  tariffsEnabled: boolean;
  autoGenerateInvoice: boolean;
  invoiceOnVisitComplete: boolean;
  consultationChargeCode: string;
  requireSettlementBeforeCheckout: boolean;
  paymentTermDays: number;
  reminderIntervalDays: number;
  organisationName: string | null;
  organisationAddress: string | null;
  mailDocuments: boolean;
  hisBillingSystem: string | null;
  exportToHis: boolean;
  hisExportFormat: ExportFormat;
  hisApiEndpoint: string | null;
  hisApiKey: string | null;
  createdAt: Date;
}

export const SettingsTable = table<Settings>('settings', {
  id: 'id',
  enabled: 'boolean',
  currency: 'text',
  timeZone: 'text',
  dailyMealRate: 'money',
  mealRateSince: 'instant',
  electroshockBasePrice: 'money',
  ketamineBasePrice: 'money',
  taxEnabled: 'boolean',
  autoFinalizeOnDischarge: 'boolean',
  billDischargeDay: 'boolean',
  staleStayDays: 'integer',
  mode: 'text',
  ownDepartments: 'json',
  invoicingEnabled: 'boolean',
  paymentsEnabled: 'boolean',
  packagesEnabled: 'boolean',
  tariffsEnabled: 'boolean',
  autoGenerateInvoice: 'boolean',
  invoiceOnVisitComplete: 'boolean',
  consultationChargeCode: 'text',
  requireSettlementBeforeCheckout: 'boolean',
  paymentTermDays: 'integer',
  reminderIntervalDays: 'integer',
  organisationName: 'text',
  organisationAddress: 'text',
  mailDocuments: 'boolean',
  hisBillingSystem: 'text',
  exportToHis: 'boolean',
  hisExportFormat: 'text',
  hisApiEndpoint: 'text',
  hisApiKey: 'text',
  createdAt: 'instant',
});

export const DEFAULT_SETTINGS: Omit<Settings, 'id' | 'createdAt'> = {
  enabled: false,
  currency: 'INR',
  timeZone: 'UTC',
  dailyMealRate: null,
  mealRateSince: null,
  electroshockBasePrice: null,
  ketamineBasePrice: null,
  taxEnabled: false,
  autoFinalizeOnDischarge: true,
  billDischargeDay: true,
  staleStayDays: 365,
  mode: 'FULL',
  ownDepartments: [],
  invoicingEnabled: true,
  paymentsEnabled: true,
  packagesEnabled: false,
  tariffsEnabled: false,
  autoGenerateInvoice: true,
  invoiceOnVisitComplete: true,
  consultationChargeCode: 'CONS-GP',
  requireSettlementBeforeCheckout: false,
  paymentTermDays: 30,
  reminderIntervalDays: 7,
  organisationName: null,
  organisationAddress: null,
  mailDocuments: false,
  hisBillingSystem: null,
  exportToHis: false,
  hisExportFormat: 'CSV',
  hisApiEndpoint: null,
  hisApiKey: null,
};
