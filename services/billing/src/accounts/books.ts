import type { Writes } from '@wardledger/platform/database';
import { type Day, dayIn } from '@wardledger/platform/time';
import { isDeepStrictEqual } from 'node:util';
import { type Invoice, Invoices } from '../invoices/entities.js';
import { type Allocation, type Payment, Payments } from '../payments/entities.js';
import type { Settings } from '../settings/entities.js';

/** A patient's money. Two of their accounts in one transaction share the same one. */
export interface Wallet {
  patientId: string;
  payments: Payment[];
  allocations: Allocation[];
}

/** Some of a patient's invoices, with their money. What is changed here is also saved. */
export class Books {
  constructor(
    public writes: Writes,
    readonly settings: Settings,
    readonly wallet: Wallet,
    readonly invoices: Invoice[],
  ) {}

  get today(): Day {
    return dayIn(this.writes.now, this.settings.timeZone);
  }

  get patientId(): string {
    return this.wallet.patientId;
  }

  /** This year's series of numbers, such as `INV-2026`. */
  series(prefix: 'INV' | 'CN' | 'PAY'): string {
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

/** False if the list has exactly this already, so that a step that changes nothing is free. */
export function put<Item extends { id: string }>(list: Item[], item: Item): boolean {
  const index = list.findIndex(({ id }) => id === item.id);
  if (index >= 0 && isDeepStrictEqual({ ...list[index] }, { ...item })) return false;
  list[index < 0 ? list.length : index] = item;
  return true;
}

export function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('A record that was loaded for this change is missing');
  return value;
}
