import type { Medicine } from './facilities.js';

/** Times are in days before today. */
export interface Inpatient {
  visit: string;
  /** As HL7 writes them. */
  name: string;
  born: string;
  bed: string;
  admitted: number;
  transfer?: { on: number; bed: string };
  /** The day of an afternoon spent at home. */
  leave?: number;
  /** A bed that an update names, with no transfer to it: a doubt for the review to show. */
  seenIn?: { on: number; bed: string };
  discharged?: number;
  medicine: Medicine;
  /** Codes of the price list, charged a day apart from the admission on. */
  lines: string[];
  deposit?: string;
  /** What is special about the stay, so that each screen has something to show. */
  story?: 'paid' | 'insured' | 'disputed' | 'leaving' | 'therapy';
}

/** Every person here is invented. */
export const INPATIENTS: [Inpatient, ...Inpatient[]] = [
  {
    visit: 'LG-1041',
    name: 'Vantongeren^Elspeth',
    born: '19580314',
    bed: 'SURG^201^A',
    admitted: 7,
    discharged: 4,
    medicine: 'paracetamol',
    lines: ['RAD-CT', 'SURG-APP'],
    story: 'paid',
  },
  {
    visit: 'LG-1042',
    name: 'Okonkwo-Hale^Dashiell',
    born: '19711102',
    bed: 'SURG^202^A',
    admitted: 6,
    discharged: 3,
    medicine: 'enoxaparin',
    lines: ['SURG-KNEE', 'PHYSIO'],
    story: 'insured',
  },
  {
    visit: 'LG-1043',
    name: 'Brightwater^Anselm',
    born: '19490727',
    bed: 'MED^102^B',
    admitted: 4,
    discharged: 2,
    medicine: 'amoxicillin',
    lines: ['RAD-CHEST'],
    story: 'disputed',
  },
  {
    visit: 'LG-1044',
    name: 'Lachapelle^Rosalind',
    born: '19630509',
    bed: 'ICU^302^A',
    admitted: 6,
    transfer: { on: 4, bed: 'MED^101^A' },
    medicine: 'amoxicillin',
    lines: ['RAD-CHEST', 'LAB-CBC', 'CONS-SPEC'],
    deposit: '6000.00',
    story: 'leaving',
  },
  {
    visit: 'LG-1045',
    name: 'Quintanilla^Mateo',
    born: '19940118',
    bed: 'PSY^401^A',
    admitted: 5,
    leave: 3,
    medicine: 'sertraline',
    lines: ['CONS-SPEC'],
    deposit: '8000.00',
    story: 'therapy',
  },
  {
    visit: 'LG-1046',
    name: 'Sandoval-Reith^Imogen',
    born: '19820930',
    bed: 'SURG^201^A',
    admitted: 3,
    seenIn: { on: 1, bed: 'PSY^402^A' },
    medicine: 'paracetamol',
    lines: ['SURG-APP', 'DRESSING'],
    deposit: '2500.00',
  },
  {
    visit: 'LG-1047',
    name: 'Tremaine^Osvaldo',
    born: '19550221',
    bed: 'MED^101^B',
    admitted: 2,
    transfer: { on: 1, bed: 'ICU^301^A' },
    medicine: 'enoxaparin',
    lines: ['RAD-CT'],
  },
  {
    visit: 'LG-1048',
    name: 'Nakagawa^Philippa',
    born: '20010612',
    bed: 'MED^102^A',
    admitted: 1,
    medicine: 'amoxicillin',
    lines: ['LAB-CBC'],
    deposit: '2000.00',
  },
];
