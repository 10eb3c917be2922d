// The months before the demo's week. Every person is invented, and times are in days before today.
import type { PaymentMethod } from '@wardledger/schema/events';

export interface PastStay {
  name: string;
  admitted: number;
  nights: number;
  bed: string;
  line?: string;
  /** With no `answer`, the claim is sent and the payer has said nothing since. */
  payer?: { code: string; answer?: 'paid' | 'denied'; afterDays?: number };
  /** How the patient pays their part. With none, it is still owed. */
  paidBy?: PaymentMethod;
  story?: 'half paid' | 'written off' | 'credited' | 'over month end';
}

export interface PastVisit {
  name: string;
  day: number;
  department: string;
  line: string;
  percentOff?: number;
  paidBy?: PaymentMethod;
}

/** Between them they leave something owed at every age, by patients and by each payer. */
export const PAST_STAYS: [PastStay, ...PastStay[]] = [
  {
    name: 'Aldercott^Benedikt',
    admitted: 101,
    nights: 3,
    bed: 'MED/101/A',
    paidBy: 'CARD',
    story: 'half paid',
  },
  {
    name: 'Ferreira-Locke^Noemi',
    admitted: 96,
    nights: 4,
    bed: 'SURG/201/A',
    line: 'SURG-APP',
    payer: { code: 'ALDER', answer: 'paid', afterDays: 21 },
    paidBy: 'CARD',
  },
  { name: 'Whitlow^Caspian', admitted: 84, nights: 2, bed: 'MED/102/A', story: 'written off' },
  {
    name: 'Ibarrola^Sunniva',
    admitted: 76,
    nights: 3,
    bed: 'SURG/202/A',
    line: 'SURG-KNEE',
    payer: { code: 'KESTREL', answer: 'denied', afterDays: 30 },
  },
  {
    name: 'Drummond-Aziz^Fenwick',
    admitted: 66,
    nights: 3,
    bed: 'ICU/301/A',
    payer: { code: 'MARLOWE', answer: 'paid', afterDays: 34 },
    paidBy: 'CHEQUE',
  },
  {
    name: 'Castellane^Yevgenia',
    admitted: 54,
    nights: 6,
    bed: 'PSY/401/A',
    payer: { code: 'ALDER' },
  },
  {
    name: 'Mossbridge^Thaddeus',
    admitted: 42,
    nights: 2,
    bed: 'SURG/201/B',
    line: 'RAD-CT',
    story: 'credited',
  },
  {
    name: 'Oyelowo^Marguerite',
    admitted: 33,
    nights: 4,
    bed: 'SURG/201/A',
    line: 'SURG-APP',
    payer: { code: 'KESTREL', answer: 'paid', afterDays: 16 },
  },
  { name: 'Pemberly^Anouk', admitted: 22, nights: 3, bed: 'ICU/302/A', payer: { code: 'MARLOWE' } },
  {
    name: 'Strandqvist^Ignatius',
    admitted: 11,
    nights: 3,
    bed: 'MED/101/B',
    paidBy: 'CARD',
    story: 'over month end',
  },
];

export const PAST_VISITS: PastVisit[] = [
  {
    name: 'Galloway^Perpetua',
    day: 90,
    department: 'RADIOLOGY',
    line: 'RAD-CHEST',
    paidBy: 'CASH',
  },
  { name: 'Nkemelu^Alaric', day: 69, department: 'RADIOLOGY', line: 'RAD-CT', percentOff: 10 },
  { name: 'Rasmussen-Oke^Talia', day: 58, department: 'CLINIC', line: 'CONS-SPEC', paidBy: 'CASH' },
  { name: 'Villeneuve^Orsolya', day: 27, department: 'CLINIC', line: 'CONS-GP', paidBy: 'CASH' },
  {
    name: 'Eskildsen^Barnaby',
    day: 10,
    department: 'RADIOLOGY',
    line: 'RAD-CHEST',
    paidBy: 'CASH',
  },
];

/** What the cashier's drawer was off by, and why. On the other days it was right. */
export const TILL_DIFFERENCES: Partial<Record<number, [amount: string, reason: string]>> = {
  58: ['-5.00', 'Too much change was given'],
  10: ['0.50', 'A patient left their change'],
};
