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
