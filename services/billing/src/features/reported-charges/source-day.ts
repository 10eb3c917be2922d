// A source's day. ADT says what was received, and billing's accounts what became of it.
import { chunks, groupBy, indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import type { RequestContext } from '@wardledger/platform/graph';
import type { Day } from '@wardledger/platform/time';
import { type ChargeReport, chargeReport } from '@wardledger/schema/events';
import { z } from 'zod';
import { StayAccount } from '../../account/account.js';
import { isInOtherCurrency, linesOf } from '../../account/reported-charges.js';
import { causeOf, openFindings } from '../../rules/line-findings.js';
import {
  type Outcome,
  outcomesOf,
  type Tally,
  tally,
  tallyByCode,
  whole,
} from '../../rules/line-tally.js';
import { quantityOf } from '../../rules/lines.js';
import { netCharges } from '../../rules/net-charges.js';
import { loadAccounts } from '../../store/load.js';
import { lockAccounts } from '../../store/locks.js';
import { BATCH_SIZE } from '../../store/revise.js';
import { loadSettings } from '../../store/settings.js';
import { ask } from '../missed-charges/subgraphs.js';
import { waitingMessages } from '../missed-charges/waiting-lines.js';

const REPORTS = `query ($sourceId: ID!, $date: Date!) {
  answer: chargeReports(sourceId: $sourceId, date: $date) }`;

export interface SourceDay {
  date: Day;
  total: Tally;
  codes: { code: string; tally: Tally }[];
}

export async function sourceDay(
  { runtime, caller: { tenant }, read }: RequestContext,
  sourceId: string,
  date: Day,
): Promise<SourceDay> {
  const reports = z
    .array(chargeReport)
    .parse(await ask(runtime, tenant, 'adt', REPORTS, { sourceId, date }));
  const letters = await waitingMessages(runtime, tenant, { sourceId, from: date, until: date });

  const parts = [
    [...reports, ...letters].flatMap(({ lines }) => lines.map((it) => whole(it, 'received'))),
    letters.flatMap(({ lines }) => lines.map((it) => whole(it, 'waiting'))),
  ];
  const byStay = groupBy(reports, ({ admissionId }) => admissionId);
  for (const batch of chunks([...byStay], BATCH_SIZE))
    parts.push(await read((tx) => outcomesIn(tx, sourceId, new Map(batch))));

  const outcomes = parts.flat().filter(({ line }) => line.date === date);
  return { date, total: tally(outcomes), codes: tallyByCode(outcomes) };
}

async function outcomesIn(
  tx: Transaction,
  sourceId: string,
  reportsByStay: ReadonlyMap<string, ChargeReport[]>,
): Promise<Outcome[]> {
  const ids = [...reportsByStay.keys()];
  await lockAccounts(tx, ids);
  const loaded = await loadAccounts(tx, await loadSettings(tx), ids, { writes: tx.unsaved() });
  const accounts = indexBy(
    loaded.filter((it) => it instanceof StayAccount),
    ({ stay }) => stay.id,
  );
  return [...reportsByStay].flatMap(([id, reports]) => {
    const account = accounts.get(id);
    const held = new Set(account?.reports.map(({ reportId }) => reportId));
    const unused = reports.flatMap((report) => {
      if (!account || !held.has(report.reportId))
        return report.lines.map((it) => whole(it, 'waiting'));
      return isInOtherCurrency(account, report)
        ? report.lines.map((it) => whole(it, 'notBilled'))
        : [];
    });
    return [...unused, ...(account ? outcomesOn(account, sourceId) : [])];
  });
}

function outcomesOn(account: StayAccount, sourceId: string): Outcome[] {
  const { stay, settings, charges } = account;
  const isOff = stay.snapshot.status !== 'CANCELLED' && (!settings.enabled || stay.closedUnbilled);
  const posted = groupBy(netCharges(charges), ({ charge }) => charge.sourceReference);
  const expected = new Set(
    openFindings(stay)
      .filter((it) => causeOf(it) === 'UNPRICED' || causeOf(it) === 'CREDIT_WITHOUT_CHARGE')
      .map(({ reference }) => reference),
  );
  return linesOf(account)
    .filter(({ first }) => first.report.sourceId === sourceId)
    .flatMap((line) =>
      outcomesOf(
        line,
        quantityOf(posted.get(line.reference) ?? []),
        expected.has(line.reference) || (isOff && line.first.line.direction !== 'OTHER'),
      ),
    );
}
