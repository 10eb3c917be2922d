/** The longest MRN, visit number, ward or other code, by any way in. */
export const MAX_CODE_LENGTH = 100;
export const MAX_NAME_LENGTH = 200;

/** Billing works out every day of a stay, and every event carries all its movements. */
export const MAX_STAY_YEARS = 10;
export const MAX_MOVEMENTS = 500;

/** One message, by any transport. */
export const MAX_MESSAGE_BYTES = 4 * 1024 * 1024;
export const MAX_FILE_BYTES = 200_000_000;

/** Within one HL7 message. Each part costs far more memory than the byte that marks it. */
export const MAX_SEGMENTS = 50_000;
export const MAX_REPEATS = 1000;

/** Enough of something oversized to answer it, and to show whoever has to look into it. */
export const KEPT_OF_OVERSIZED_BYTES = 64 * 1024;

/** The events in one message, such as the merges of an A40, and the identifiers read of one patient. */
export const MAX_EVENTS_IN_MESSAGE = 100;
export const MAX_IDENTIFIERS = 20;
export const MAX_DIAGNOSES = 50;
export const MAX_POLICIES = 10;

/** The lines in one message of charges, and the units on one line. */
export const MAX_CHARGE_LINES = 1000;
export const MAX_QUANTITY = 1_000_000;

/** A stay keeps this many of its latest events, so that a late one can be put in its place. */
export const MAX_HISTORY = 200;

/** A stay is compared with this many of its patient's other inpatient stays, the latest first. */
export const MAX_STAYS_COMPARED = 100;
