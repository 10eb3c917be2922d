// The journal's words. They are not terms, since CASH is a method too, and FACTURE a kind of document.
import type { JournalEntryKind, LedgerAccount } from '@/generated/api';
import { type Phrase, phrases } from '@/locale/language';

const ACCOUNTS: Record<LedgerAccount, Phrase> = {
  CASH: ['Cash in hand', 'Caja', 'Caisse'],
  BANK: ['Bank', 'Bancos', 'Banque'],
  UNCLEARED: ['Uncleared payments', 'Cobros en tránsito', 'Valeurs à l’encaissement'],
  HELD_BY_HOSPITAL_SYSTEM: [
    'Held by the hospital system',
    'Cobrado por el sistema del hospital',
    'Encaissé par le système de l’hôpital',
  ],
  RECEIVABLE: ['Receivables', 'Cuentas por cobrar', 'Créances'],
  CLIENTS_RECEIVABLE: ['Owed by tax clients', 'Clientes fiscales', 'Clients des réclamations'],
  DEPOSITS: ['Deposits', 'Anticipos recibidos', 'Acomptes reçus'],
  TAX: ['Tax', 'Impuestos', 'Taxes'],
  PARTNERS_PAYABLE: ['Owed to partners', 'Deudas con colaboradores', 'Dû aux apporteurs'],
  REVENUE: ['Revenue', 'Ingresos', 'Produits'],
  DISCOUNTS: ['Discounts', 'Descuentos', 'Remises accordées'],
  CONTRACTUAL_ALLOWANCES: [
    'Contractual allowances',
    'Ajustes contractuales',
    'Abattements contractuels',
  ],
  BAD_DEBT: ['Bad debt', 'Incobrables', 'Créances irrécouvrables'],
  COMMISSIONS: ['Commissions', 'Comisiones', 'Commissions'],
  CASH_OVER_AND_SHORT: ['Cash over and short', 'Diferencias de caja', 'Écarts de caisse'],
};

/** As a ledger has them: assets, liabilities, revenue and expenses. */
export const LEDGER_ACCOUNTS = Object.keys(ACCOUNTS) as LedgerAccount[];

export const accountName = phrases(ACCOUNTS);

export const entryName = phrases<JournalEntryKind>({
  INVOICE: ['Invoice', 'Factura', 'Facture'],
  CREDIT_NOTE: ['Credit note', 'Nota de crédito', 'Note de crédit'],
  PAYMENT: ['Payment', 'Cobro', 'Encaissement'],
  CLEARING: ['Payment cleared', 'Cobro confirmado', 'Encaissement confirmé'],
  FAILURE: ['Payment failed or voided', 'Cobro fallido o anulado', 'Paiement rejeté ou annulé'],
  ALLOCATION: ['Allocation', 'Aplicación', 'Lettrage'],
  REFUND: ['Refund', 'Reembolso', 'Remboursement'],
  WRITE_OFF: ['Write-off', 'Baja por incobrable', 'Passage en perte'],
  REMITTANCE: ['Remittance', 'Remesa', 'Règlement d’assureur'],
  CONTRACTUAL_ALLOWANCE: ['Contractual allowance', 'Ajuste contractual', 'Abattement contractuel'],
  FACTURE: ['Facture', 'Facture', 'Facture d’honoraires'],
  AVOIR: ['Avoir', 'Avoir', 'Avoir'],
  COMMISSION: ['Commission', 'Comisión', 'Commission'],
  SETTLEMENT: ['Settlement', 'Liquidación', 'Règlement'],
  CASH_COUNT: ['Cash count', 'Arqueo de caja', 'Arrêté de caisse'],
});
