import type { Writes } from '@wardledger/platform/database';
import { type Day, dayIn } from '@wardledger/platform/time';
import { postingDay } from '../rules/periods.js';
import { put, required } from '../rules/records.js';
import { type Invoice, Invoices } from '../tables/invoices.js';
import { type Allocation, type Payment, Payments } from '../tables/payments.js';
import type { Settings } from '../tables/settings.js';

/** A patient's money. Two of their accounts in one transaction share the same one. */
export interface Wallet {
  patientId: string;
  payments: Payment[];
  allocations: Allocation[];
}

/** A patient's payments, with the invoices that a change needs. What is changed here is also saved. */
export class PatientAccount {
  constructor(
    public writes: Writes,
    readonly settings: Settings,
    readonly wallet: Wallet,
    readonly invoices: Invoice[],
  ) {}

  get today(): Day {
    return dayIn(this.writes.now, this.settings.timeZone);
  }

  /** The day of the books on which what is done now is posted. */
  get postingDay(): Day {
    const { today } = this;
    return postingDay(today, today, this.settings.closedThrough);
  }

  get patientId(): string {
    return this.wallet.patientId;
  }

  /** This year's series of numbers, such as `INV-2026`. */
  series(prefix: 'INV' | 'CN' | 'PAY' | 'PC'): string {
    return `${prefix}-${this.today.slice(0, 4)}`;
  }

  invoice(id: string): Invoice {
    return required(this.invoices.find((invoice) => invoice.id === id));
  }

  payment(id: string): Payment {
    return required(this.wallet.payments.find((payment) => payment.id === id));
  }

  saveInvoice(invoice: Invoice): Invoice {
    return put(this.invoices, invoice) ? this.writes.save(Invoices, invoice) : invoice;
  }

  savePayment(payment: Payment): Payment {
    return put(this.wallet.payments, payment) ? this.writes.save(Payments, payment) : payment;
  }
}
