import { indexBy } from '@wardledger/platform/collections';
import { newId, type Transaction } from '@wardledger/platform/database';
import { OutboundError } from '@wardledger/platform/http';
import { notify } from '@wardledger/platform/notifications';
import type { Runtime } from '@wardledger/platform/service';
import { addDays, type Day, instantOf, MINUTE_MS } from '@wardledger/platform/time';
import { textAt } from '../../formats/json.js';
import { latest } from '../../rules/timeline.js';
import { type Patient, Patients } from '../../tables/patients.js';
import { countOf, type Discrepancy, type Report, Reports } from '../../tables/reconciliations.js';
import { endpoint, type Source } from '../../tables/sources.js';
import { FormerVisits, type Stay, Stays } from '../../tables/stays.js';
import { instantIn, pageIn } from '../rest/page.js';

const MAX_PAGES = 100;
const TOLERATED = { missingHere: 5, mismatches: 10 };

interface TheirAdmission {
  visitNumber: string;
  mrn: string | undefined;
  bed: string | undefined;
  admittedAt: Date | undefined;
}

/** Their admissions of a day, or why they could not be had. */
export type TheirList = TheirAdmission[] | OutboundError;

export async function fetchAdmissions(
  { callOut, keyring }: Runtime,
  tenant: string,
  source: Source,
  date: Day,
): Promise<TheirList> {
  const admissions: TheirAdmission[] = [];
  try {
    const bearer = source.apiKey && keyring.open(tenant, source.apiKey);
    for (let pages = 0; pages < MAX_PAGES; pages++) {
      const url = endpoint(source, 'admissions', {
        date,
        ...(pages > 0 && { offset: String(admissions.length) }),
      });
      const { items, hasMore } = pageIn(await callOut({ url, bearer }), 'admissions');
      admissions.push(...items.map((item) => readAdmission(item, source)));
      if (!hasMore) return admissions;
    }
    throw new OutboundError(`The list did not end after ${MAX_PAGES} pages.`);
  } catch (error) {
    if (error instanceof OutboundError) return error;
    throw error;
  }
}

function readAdmission(item: unknown, { timeZone }: Source): TheirAdmission {
  const visitNumber = textAt(item, 'admission_id');
  if (!visitNumber) throw new OutboundError('An admission in the answer has no admission_id.');
  return {
    visitNumber,
    mrn: textAt(item, 'patient_mrn', 'patient.mrn'),
    bed: textAt(item, 'location.bed'),
    admittedAt: instantIn(textAt(item, 'admission_datetime'), timeZone),
  };
}

/** Compares, stores the report, and tells someone if there is more than the odd difference. */
export async function reconcile(
  tx: Transaction,
  source: Source,
  date: Day,
  list: TheirList,
): Promise<Report> {
  const outcome = Array.isArray(list)
    ? { error: null, ...(await compare(tx, source, date, list)) }
    : { error: list.message, theirs: 0, ours: 0, matched: 0, discrepancies: [] };
  const report = tx.save(Reports, {
    id: newId(),
    sourceId: source.id,
    date,
    ...outcome,
    ranAt: tx.now,
  });

  const [missing, mismatches] = [countOf(report, 'MISSING_HERE'), countOf(report, 'MISMATCH')];
  if (report.error || missing > TOLERATED.missingHere || mismatches > TOLERATED.mismatches) {
    const finding =
      report.error ?? `${missing} admissions are missing here, and ${mismatches} differ.`;
    const message = `Reconciliation of ${date} with ${source.application}: ${finding}`;
    notify(tx, {
      kind: 'ADT_RECONCILIATION_ISSUES',
      parameters: { sender: source.application, day: date, detail: finding },
      roles: ['INTEGRATION'],
      subjectId: report.id,
      message,
    });
  }
  return report;
}

async function compare(
  tx: Transaction,
  source: Source,
  date: Day,
  list: TheirAdmission[],
): Promise<Pick<Report, 'theirs' | 'ours' | 'matched' | 'discrepancies'>> {
  const theirs = indexBy(list, ({ visitNumber }) => visitNumber);
  const named = indexBy(
    await tx.findBy(Stays, 'visitNumber', theirs.keys()),
    ({ visitNumber }) => visitNumber,
  );
  const formers = await tx.findBy(
    FormerVisits,
    'visitNumber',
    [...theirs.keys()].filter((it) => !named.has(it)),
  );
  for (const { visitNumber, admissionId } of formers)
    named.set(visitNumber, await tx.linked(Stays, admissionId));
  const patients = indexBy(
    await tx.findBy(
      Patients,
      'mrn',
      list.flatMap(({ mrn }) => mrn ?? []),
    ),
    ({ mrn }) => mrn,
  );
  const namesakes = indexBy(
    await tx.findBy(
      Patients,
      'mrn',
      [...patients.values()].flatMap((it) => it.numbering?.namesakes ?? []),
    ),
    ({ mrn }) => mrn,
  );
  const ours = await admittedOn(tx, source, date);

  const discrepancies = [...theirs.values()].flatMap((admission): Discrepancy[] => {
    const { visitNumber } = admission;
    const stay = named.get(visitNumber);
    if (!stay) return [{ kind: 'MISSING_HERE', visitNumber, fields: [] }];
    const first = patients.get(admission.mrn ?? '');
    const holders = [
      first ?? [],
      ...(first?.numbering?.namesakes ?? []).map((it) => namesakes.get(it) ?? []),
    ].flat();
    const fields = differences(admission, stay, holders);
    return fields.length > 0 ? [{ kind: 'MISMATCH', visitNumber, fields }] : [];
  });
  const matched = theirs.size - discrepancies.length;
  const listed = new Set([...named.values()].map(({ id }) => id));
  for (const { id, visitNumber } of ours) {
    if (!listed.has(id)) discrepancies.push({ kind: 'MISSING_THERE', visitNumber, fields: [] });
  }
  return { theirs: theirs.size, ours: ours.length, matched, discrepancies };
}

function differences(
  { mrn, bed, admittedAt }: TheirAdmission,
  stay: Stay,
  holdersOfMrn: Patient[],
): string[] {
  // Their list may give the bed of admission or the latest.
  const beds = [stay.movements[0].location?.bed, latest(stay).location?.bed];
  const differs = {
    mrn:
      mrn !== undefined &&
      holdersOfMrn.every((it) => (it.mergedIntoId ?? it.id) !== stay.patientId),
    bed: bed !== undefined && !beds.includes(bed),
    admittedAt:
      !admittedAt || Math.abs(admittedAt.getTime() - stay.admittedAt.getTime()) > MINUTE_MS,
    status: stay.status === 'CANCELLED',
  };
  return Object.entries(differs).flatMap(([field, isDifferent]) => (isDifferent ? field : []));
}

/** Leaves out the stays that only another source with its own API has spoken of. */
async function admittedOn(tx: Transaction, source: Source, date: Day): Promise<Stay[]> {
  const [from, until] = [date, addDays(date, 1)].map((day) =>
    instantOf({ day, sinceMidnightMs: 0 }, source.timeZone),
  );
  return (await tx.select(Stays))
    .where(`it.status <> 'CANCELLED' AND it.admittedAt >= :from AND it.admittedAt < :until`, {
      from,
      until,
    })
    .andWhere(
      `coalesce((SELECT bool_or(source_id = :source) FROM messages JOIN sources ON sources.id = source_id
                 WHERE admission_id = it.id AND api_url IS NOT NULL), true)`,
      { source: source.id },
    )
    .orderBy('it.id')
    .getMany();
}
