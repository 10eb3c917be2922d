import { z } from 'zod';
import { amount, day, id, instant } from './values.js';

export const admissionStatus = z.enum(['ACTIVE', 'DISCHARGED', 'CANCELLED']);
export type AdmissionStatus = z.infer<typeof admissionStatus>;

export const admissionType = z.enum([
  'HOSPITALIZATION',
  'AMBULATORY',
  'EMERGENCY',
  'ELECTROSHOCK_THERAPY',
  'KETAMINE_INFUSION',
]);
export type AdmissionType = z.infer<typeof admissionType>;

export const bedType = z.enum(['GENERAL', 'SEMI_PRIVATE', 'PRIVATE', 'ICU', 'NICU']);
export type BedType = z.infer<typeof bedType>;

/** A patient's bed, with its details in the ward and bed registers as of when they moved in. */
export const bed = z.object({
  ward: z.string().nullable(),
  room: z.string().nullable(),
  bed: z.string().nullable(),
  bedType: bedType.nullable(),
  roomPrice: amount.nullable().describe("The room's own daily rate, if it has one."),
  chargeCode: z.string().nullable().describe("The room's own charge code, if it names one."),
  department: z.string().nullable(),
});
export type Bed = z.infer<typeof bed>;

export const movement = z.object({
  kind: z.enum(['ADMISSION', 'REGISTRATION', 'TRANSFER', 'CLASS_CHANGE']),
  at: instant,
  type: admissionType.describe('The class of the stay from this movement on.'),
  location: bed.nullable().describe('The bed held from this movement on.'),
  outsideStay: z.boolean().describe('Dated before admission or after discharge, and not billed.'),
});
export type Movement = z.infer<typeof movement>;

/** A spell that the patient spent away, with the bed kept. */
export const leave = z.object({
  from: instant,
  until: instant.nullable().describe('Null until the patient returns.'),
});
export type Leave = z.infer<typeof leave>;

/** Something about a stay that may make its bill wrong. */
export const doubt = z.object({
  kind: z.string().describe('Such as OVERLAPPING_STAYS. More kinds may be added.'),
  message: z.string().describe('A sentence for a person. It has no names or birth dates.'),
  holdsInvoice: z.boolean().describe('Whether the automatic invoice waits for it to clear.'),
  until: instant.nullable().describe('When it clears by time alone, with no further event.'),
});
export type Doubt = z.infer<typeof doubt>;

/** The whole stay. Consumers keep the highest version, so order across topics does not matter. */
export const staySnapshot = z.object({
  admissionId: id,
  version: z.int().positive(),
  visitNumber: z.string(),
  patientId: id,
  status: admissionStatus,
  financialClass: z.string().nullable(),
  readyForDischarge: z.boolean(),
  admittedAt: instant,
  dischargedAt: instant.nullable(),
  dischargeNumber: z.int().nonnegative().describe('How many times the stay was discharged.'),
  cancellationNumber: z.int().nonnegative().describe('How many times its admission was cancelled.'),
  movements: z.array(movement).min(1).describe('Oldest first.'),
  leaves: z.array(leave).optional().describe('Spells on leave, oldest first.'),
  doubts: z.array(doubt).optional().describe('The open doubts. A dismissed one is left out.'),
  moveNumber: z
    .int()
    .nonnegative()
    .optional()
    .describe('How many times the stay was moved to another patient. A merge does not count.'),
  chargeReportCount: z
    .int()
    .positive()
    .optional()
    .describe('On a discharged stay: how many charge reports were published before the discharge.'),
});
export type StaySnapshot = z.infer<typeof staySnapshot>;

export const patientSnapshot = z.object({
  patientId: id,
  version: z.int().positive(),
  mrn: z.string(),
  familyName: z.string(),
  givenName: z.string().nullable(),
  birthDate: day.nullable(),
  email: z.string().nullable(),
  survivingPatientId: id.nullable().describe('Set once this record has been merged into that one.'),
});
export type PatientSnapshot = z.infer<typeof patientSnapshot>;

/** One IN1 segment. */
export const statedPolicy = z.object({
  payer: z.string().describe("IN1-3: a payer's code, or else its electronic id."),
  memberId: z.string().describe('Empty if none was sent.'),
  priority: z.int().positive().describe('The lowest pays first.'),
  from: day.nullable(),
  until: day.nullable(),
  authorisation: z.string().nullable(),
  insured: z
    .object({
      familyName: z.string(),
      givenName: z.string().nullable(),
      relationship: z.string().nullable(),
    })
    .nullable(),
});
export type StatedPolicy = z.infer<typeof statedPolicy>;

/** What the IN1 segments of a message said. */
export const policiesStated = z.object({
  patientId: id,
  admissionId: id.nullable().describe('The stay that they hold for. Null if the message had none.'),
  version: z
    .int()
    .nonnegative()
    .describe("Of a stay's statements, the highest wins. 0 with no stay."),
  statedAt: instant.describe('When the message is dated.'),
  policies: z.array(statedPolicy),
});
export type PoliciesStated = z.infer<typeof policiesStated>;
