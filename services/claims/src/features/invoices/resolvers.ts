import { indexBy } from '@wardledger/platform/collections';
import { allow, reference } from '@wardledger/platform/graph';
import type { Resolvers } from '../../generated/resolvers.js';
import { Invoices } from '../../tables/invoices.js';
import { findingsOnInvoices } from './check.js';

export const invoiceResolvers: Resolvers = {
  Invoice: {
    __resolveReference: reference('claim:check', (id) => ({ id })),
    claimFindings: allow('claim:check', ({ id }, _, { batch }) =>
      batch('findings', id, async (tx, ids) => {
        const invoices = indexBy(await tx.findBy(Invoices, 'id', ids), (invoice) => invoice.id);
        return findingsOnInvoices(
          tx,
          ids.map((it) => invoices.get(it)),
        );
      }),
    ),
  },
};
