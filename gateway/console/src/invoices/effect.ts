// What a correction will do, in the server's figures.
import type { Fact, Preview } from '@/forms/action';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { money } from '@/locale/format';
import { t } from './phrases';

type Standing = api.BillStandingFragment;

const LABELS = {
  total: 'wholeBill',
  issued: 'onIssued',
  drafted: 'onDrafts',
  paid: 'paid',
  allowed: 'allowed',
  writtenOff: 'writtenOff',
  insurerDue: 'dueFromPayers',
  patientDue: 'dueFromPatient',
  deposit: 'patientsDeposit',
  payerCredit: 'payersCredit',
} as const satisfies Record<keyof Standing, string>;

const MAIN: (keyof Standing)[] = ['total', 'insurerDue', 'patientDue'];

/** The figures that differ. The parts of the bill are given only when money moves between them. */
export function changesBetween(before: Standing, after: Standing, currency?: string): Fact[] {
  const differs = (name: keyof Standing): boolean => before[name] !== after[name];
  const isShown = (name: keyof Standing): boolean =>
    name === 'issued' || name === 'drafted'
      ? differs('issued') && differs('drafted')
      : differs(name);
  return (Object.keys(LABELS) as (keyof Standing)[]).filter(isShown).map((name) => ({
    label: t(LABELS[name]),
    value: `${money(before[name], currency)} → ${money(after[name], currency)}`,
    strong: MAIN.includes(name),
  }));
}

export async function effectOf(input: api.CorrectionInput, currency?: string): Promise<Preview> {
  const { before, after } = (await read(api.CorrectionPreview, { input })).correctionPreview;
  const facts = changesBetween(before, after, currency);
  return { facts, summary: t(facts.length > 0 ? 'changes' : 'noChange') };
}
