import { MllpClient } from '@wardledger/adt/hl7';
import type { Address } from '@wardledger/platform/lifecycle';
import { playVisit } from '../history/bills.js';
import type { Staff } from '../staff.js';
import { playBackOffice } from './back-office.js';
import { checkClaims } from './claims.js';
import { playCorrections } from './corrections.js';
import { playDocuments } from './documents.js';
import { feedOn } from './feed.js';
import { equip } from './facilities.js';
import { playInpatients } from './inpatients.js';
import { playInsurers } from './insurers.js';
import { playLaboratory } from './laboratory.js';
import { playMonthEnd } from './month-end.js';
import { playDayCare, playOutpatients } from './outpatients.js';
import { playReclamations } from './reclamations.js';
import { playRemittances } from './remittances.js';
import { INPATIENTS } from './roster.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** So that the cashier has a day to close. */
const AT_THE_TILL = {
  name: 'Lindgren-Abara^Cosima',
  department: 'CLINIC',
  line: 'CONS-SPEC',
  paidBy: 'CASH',
} as const;

interface Progress {
  admission: { admittedAt: string } | null;
  claimRuns: { totalCount: number };
}

/** The claims come last, and show that all is there. If an earlier start began the week, it keeps its dates. */
export async function progressOfWeek({
  query,
}: Staff): Promise<{ isDone: boolean; lastDay: number | null }> {
  const [first] = INPATIENTS;
  const { admission, claimRuns } = await query<Progress>(
    'ADMIN',
    'query ($visit: String) { admission(visitNumber: $visit) { admittedAt } claimRuns { totalCount } }',
    { visit: first.visit },
  );
  return {
    isDone: claimRuns.totalCount > 0,
    lastDay: admission && Date.parse(admission.admittedAt) + first.admitted * DAY_MS,
  };
}

/**
 * The week that ends on `lastDay`, by HL7 and by graph. Every step is safe to repeat, so a start that
 * was cut short is finished by the next.
 */
export async function playWeek(staff: Staff, listener: Address, lastDay: number): Promise<void> {
  const daysAgo = (days: number): string =>
    new Date(lastDay - days * DAY_MS).toISOString().slice(0, 10);

  const stock = await equip(staff);
  const line = await MllpClient.connect(listener);
  try {
    await playInpatients({ staff, stock, daysAgo, feed: feedOn(line, daysAgo) });
    await playLaboratory(staff, line, daysAgo);
    await playRemittances(staff, await playInsurers(staff, line, daysAgo));
  } finally {
    line.close();
  }
  await playOutpatients(staff);
  await playDayCare(staff, daysAgo);
  await playCorrections(staff, daysAgo);
  await playDocuments(staff);
  await playMonthEnd(staff, daysAgo);
  await playVisit(staff, AT_THE_TILL, 99);
  await playBackOffice(staff);
  await playReclamations(staff);
  await checkClaims(staff, Number(daysAgo(0).slice(0, 4)) - 1);
}
