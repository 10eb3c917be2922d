import { allow, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import type { Resolvers } from '../../generated/resolvers.js';
import { basketLine } from '../arguments.js';
import { refreshPatient } from '../patients/copy.js';
import { refresh } from '../stays/subscription.js';
import { quote } from './quote.js';

const basketInput = withInput({
  lines: input.list(basketLine, 500),
  patientId: input.id.nullish(),
  admissionId: input.id.nullish(),
  tariffId: input.id.nullish(),
  packageCode: input.optionalText(50),
  department: input.optionalText(100),
  date: input.day.nullish(),
});

export const pricingResolvers: Resolvers = {
  Query: {
    priceQuote: allow('billing:read', async (_, args, context) => {
      const { input: basket } = input.parse(basketInput, args);
      if (basket.admissionId) await refresh(basket.admissionId, context);
      else if (basket.patientId) await refreshPatient(basket.patientId, context);
      return context.read((tx) => quote(tx, basket));
    }),
  },
  Quote: { shares: allow('invoice:read', ({ shares }) => shares ?? null) },
};
