/** The longest MRN, visit number, ward or other code, by any way in. */
export const MAX_CODE_LENGTH = 100;
export const MAX_NAME_LENGTH = 200;

/** Billing works out every day of a stay, and every event carries all its movements. */
export const MAX_STAY_YEARS = 10;
export const MAX_MOVEMENTS = 500;
