// To see a message, or what is quoted from it, is to read the record of each patient that it names.
import type { RequestContext } from '@wardledger/platform/graph';
import { storable } from '@wardledger/platform/input';
import { logRead } from '@wardledger/platform/read-log';
import { droppedNotice } from '@wardledger/platform/retention';
import { DEFAULT_DIALECT, type Dialect } from '../../dialects/dialect.js';
import { readDelivery } from '../../formats/delivery.js';
import { decode } from '../../hl7/character-sets.js';
import { MAX_CODE_LENGTH } from '../../limits.js';
import { eventsOf } from '../../rules/adt-event.js';
import { mrnAmong } from '../../rules/identifiers.js';
import { qualifiedMrn } from '../../rules/identity.js';
import type { Received } from '../../tables/messages.js';
import { Patients } from '../../tables/patients.js';
import { Sources } from '../../tables/sources.js';
import { Stays } from '../../tables/stays.js';
import { logUnmatchedRead } from '../patients/reads.js';

type Message = Received & { admissionId?: string | null };

async function dialectOf({ sourceId }: Message, { one }: RequestContext): Promise<Dialect> {
  return (await one(Sources, 'id', sourceId)) ?? DEFAULT_DIALECT;
}

async function logNamed(
  message: Message,
  dialect: Dialect,
  context: RequestContext,
): Promise<void> {
  const { one } = context;
  const named = eventsOf(readDelivery(message, dialect))
    .flatMap(({ identifiers, priorIdentifiers }) => [identifiers, priorIdentifiers])
    .flatMap((identifiers) => mrnAmong(identifiers) ?? []);
  if (named.length === 0) {
    // Under a field map that has changed since, only its stay says whose it is.
    const stay = await one(Stays, 'id', message.admissionId ?? null);
    await (stay ? logRead(stay.patientId, context) : logUnmatchedRead(message.id, null, context));
  }
  await Promise.all(
    named.map(async (identifier) => {
      const patient =
        (await one(Patients, 'mrn', identifier.authority ? qualifiedMrn(identifier) : null)) ??
        (await one(Patients, 'mrn', identifier.number));
      if (patient) return logRead(patient.id, context);
      const mrn = storable(identifier.number.slice(0, MAX_CODE_LENGTH));
      return logUnmatchedRead(message.id, mrn, context);
    }),
  );
}

export function textOf({ origin, payload }: Received, { characterSet }: Dialect): string {
  return origin.format === 'HL7' ? decode(payload, characterSet).text : payload.toString();
}

export async function payload(
  message: Message,
  _: unknown,
  context: RequestContext,
): Promise<string> {
  if (message.droppedAt) return droppedNotice(message.droppedAt);
  const dialect = await dialectOf(message, context);
  await logNamed(message, dialect, context);
  return textOf(message, dialect);
}

/** An error or a warning may quote a value, such as a birth date that could not be read. */
export async function remarksOn<Remarks extends string | string[]>(
  message: Message,
  remarks: Remarks,
  context: RequestContext,
): Promise<Remarks> {
  if (!message.droppedAt && String(remarks).includes('"'))
    await logNamed(message, await dialectOf(message, context), context);
  return remarks;
}
