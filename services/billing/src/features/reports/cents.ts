/** Sums may pass what one column holds, so they come as whole cents. */
export const cents = (amount: string): string => `(coalesce(${amount}, 0) * 100)::float8`;
