// What billing asks for when it makes a payer claim. It logs the read when it shows that to a person.
import type { Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { PayerClaimFacts } from '@wardledger/schema/events';
import { findSurvivor } from '../../store/patients.js';
import { Doctors } from '../../tables/registers.js';
import { type Stay, Stays } from '../../tables/stays.js';

/** A walk-in's bill has a patient and no stay. */
export async function payerClaimFacts(
  tx: Transaction,
  patientId: string,
  admissionId: string | null | undefined,
): Promise<PayerClaimFacts> {
  const patient = await findSurvivor(tx, patientId, 'patientId');
  const stay = admissionId ? await tx.get(Stays, admissionId) : undefined;
  if (admissionId && !stay) throw notFound('admission', 'admissionId');

  const { mrn, familyName, givenName, middleName, birthDate, sex, address } = patient;
  return {
    patient: { mrn, familyName, givenName, middleName, birthDate, sex, address },
    admissionType: stay?.admissionPriority ?? null,
    admissionSource: stay?.admissionSource ?? null,
    disposition: stay?.disposition ?? null,
    attendingDoctor: stay ? await attendingDoctorOf(tx, stay) : null,
    diagnoses: stay?.diagnoses ?? [],
  };
}

/** By the name that a message gave with this code, else by the register's, whose last word is the family name. */
async function attendingDoctorOf(
  tx: Transaction,
  { attendingDoctorCode: code, namedDoctor }: Stay,
): Promise<PayerClaimFacts['attendingDoctor']> {
  if (namedDoctor?.code === code) return namedDoctor;
  const [doctor] = await tx.findBy(Doctors, 'code', code === null ? [] : [code]);
  if (!doctor) return null;
  const [before = '', after] = doctor.name.replace(/^Dr\.?\s+/i, '').split(/\s*,\s*/);
  if (after && !/^[A-Z.]{2,5}$/.test(after)) return { code, familyName: before, givenName: after };
  const words = before.split(/\s+/);
  return { code, familyName: words.pop() ?? '', givenName: words.join(' ') || null };
}
