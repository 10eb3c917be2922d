// A sample goes through the pipeline itself, in a transaction that is rolled back, so that a trial
// cannot say one thing and the feed do another.
import type { Transaction } from '@wardledger/platform/database';
import { badInput, Refusal } from '@wardledger/platform/errors';
import type { Runtime } from '@wardledger/platform/service';
import { Warnings } from '@wardledger/platform/tables';
import { type Delivery, readDelivery } from '../../formats/delivery.js';
import { readFeed } from '../../formats/feed-file.js';
import { inspected } from '../../formats/inspect.js';
import type { AdtTrial } from '../../generated/resolvers.js';
import { decode } from '../../hl7/character-sets.js';
import { Message } from '../../hl7/message.js';
import { takeIn } from '../../intake/pipeline.js';
import { type AdtEvent, eventsOf } from '../../rules/adt-event.js';
import { qualifiedMrn } from '../../rules/identity.js';
import { loadSetup } from '../../store/setup.js';
import { Patients } from '../../tables/patients.js';
import { Flags } from '../../tables/review.js';
import type { Source } from '../../tables/sources.js';
import { Stays } from '../../tables/stays.js';
import { asSent } from '../messages/as-sent.js';
import { valuesOf } from './values.js';

export const MAX_SAMPLE_LENGTH = 100_000;
const MAX_MESSAGES = 20;

const USUAL_WAY = { HL7: 'MLLP', JSON: 'HTTP', CSV: 'FILE' } as const;

async function deliveriesIn(sample: string, source: Source, unread: Warnings): Promise<Delivery[]> {
  const deliveries: Delivery[] = [];
  for await (const { origin, ...entry } of readFeed(() => [Buffer.from(sample)], source, unread)) {
    const count = deliveries.push({
      sourceId: source.id,
      origin: { ...origin, transport: USUAL_WAY[origin.format] },
      payload: asSent(entry.payload.toString(), origin.format, source, 'sample'),
      fault: entry.fault,
    });
    if (count > MAX_MESSAGES)
      throw badInput(
        'TOO_MANY_EVENTS',
        `The sample is over the limit of ${MAX_MESSAGES} messages.`,
      );
  }
  if (deliveries.length === 0) throw badInput('EMPTY_FILE', 'The sample holds no message.');
  return deliveries;
}

function aboutSample(error: unknown): never {
  throw error instanceof Refusal ? badInput(error.reason, error.message, 'sample') : error;
}

/** The listener finds a message's source by its header, and a file's is known by its folder. */
function otherSender({ origin, payload }: Delivery, source: Source): string[] {
  const header =
    origin.format === 'HL7' && Message.parse(decode(payload, source.characterSet).text);
  if (typeof header !== 'object') return [];
  const [application, facility] = [header.get('MSH-3') ?? '', header.get('MSH-4') ?? ''];
  if (application === source.application && facility === source.facility) return [];
  return [
    `MSH-3 and MSH-4 name "${application}" at "${facility}". Over MLLP the message would not reach this source.`,
  ];
}

/** Those who have a record, and of whom the outcome may tell something. */
async function patientsNamed(tx: Transaction, events: AdtEvent[]): Promise<string[]> {
  const mrns = events
    .flatMap((it) => [...it.identifiers, ...it.priorIdentifiers])
    .flatMap((it) => [it.number, qualifiedMrn(it)]);
  const visits = events.flatMap((it) => [it.visitNumber ?? [], it.priorVisitNumber ?? []].flat());
  return [
    ...(await tx.findBy(Patients, 'mrn', mrns)).map(({ id }) => id),
    ...(await tx.findBy(Stays, 'visitNumber', visits)).map(({ patientId }) => patientId),
  ];
}

/** It writes as the feed does, so the caller must not commit. */
export async function trySample(
  tx: Transaction,
  source: Source,
  sample: string,
  runtime: Runtime,
): Promise<{ trials: AdtTrial[]; patientIds: string[] }> {
  const unread = new Warnings();
  const read = (await deliveriesIn(sample, source, unread).catch(aboutSample)).map((delivery) => ({
    delivery,
    reading: readDelivery(delivery, source),
  }));
  const patientIds = await patientsNamed(
    tx,
    read.flatMap(({ reading }) => eventsOf(reading)),
  );
  const { registers } = await loadSetup(tx);

  const trials: AdtTrial[] = [];
  const flagsTold = new Set<string>();
  for (const { delivery, reading } of read) {
    const { event, controlId } = reading;
    const [outcome] = await takeIn(tx, [delivery], runtime);
    const accepted = outcome && 'warnings' in outcome ? outcome : undefined;
    const flags = (await tx.findBy(Flags, 'admissionId', [accepted?.admissionId ?? ''])).filter(
      (it) => !it.resolvedAt && !flagsTold.has(it.id),
    );
    for (const { id } of flags) flagsTold.add(id);
    const warnings = [
      ...otherSender(delivery, source),
      ...(trials.length === 0 ? unread.list() : []),
      ...reading.warnings,
      ...(accepted?.warnings ?? []),
      ...flags.map(({ message }) => message),
    ];
    trials.push({
      outcome: accepted?.status ?? 'REFUSED',
      trigger: event.trigger || null,
      controlId,
      values: valuesOf(delivery, event, source, registers),
      lines: event.charges?.map(inspected) ?? [],
      problems: outcome && 'problems' in outcome ? outcome.problems.map((it) => it.message) : [],
      warnings: [...new Set(warnings)],
    });
  }
  return { trials, patientIds };
}
