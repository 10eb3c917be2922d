import { z } from 'zod';

export const id = z.uuid();
export const instant = z.iso.datetime();
export const day = z.iso.date();

/** Amounts cross the wire as decimal strings, so that no consumer meets a float. */
export const amount = z.string().regex(/^-?\d{1,10}\.\d{2}$/);
export const decimal = z.string().regex(/^-?\d{1,10}(\.\d{1,4})?$/);
