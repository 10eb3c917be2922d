// Arguments that the operations of several features take.
import { byId } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';

export const withReason = byId.extend({ reason: input.reason });

export const byAdmission = z.object({ admissionId: input.id });

export const basketLine = z.object({
  chargeCode: input.text(50),
  quantity: input.quantity.nullish().transform((quantity) => quantity ?? '1'),
});

export const postalAddress = z.object({
  line: input.text(255),
  city: input.text(100),
  state: input.optionalText(100),
  postalCode: input.optionalText(20),
  country: input.optionalText(100),
});

export const period = z
  .object({ from: input.day, until: input.day })
  .refine(({ from, until }) => from <= until, {
    path: ['until'],
    error: 'must not be before from',
  });

/** Either end may be left out. */
export const openPeriod = z
  .object({ from: input.orNull(input.day), until: input.orNull(input.day) })
  .refine(({ from, until }) => !from || !until || from <= until, {
    path: ['until'],
    error: 'must not be before from',
  });
