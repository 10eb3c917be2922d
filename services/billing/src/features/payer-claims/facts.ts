// What ADT knows and events do not carry, such as an address or a diagnosis. Billing asks for it, as a
// service, each time that it makes a payer claim.
import { notFound } from '@wardledger/platform/errors';
import { dataOf, type RequestContext } from '@wardledger/platform/graph';
import { type PayerClaimFacts, payerClaimFacts } from '@wardledger/schema/events';
import { AccountRows } from '../../tables/accounts.js';
import { Invoices } from '../../tables/invoices.js';
import { PayerClaims } from '../../tables/payer-claims.js';
import { refresh } from '../stays/subscription.js';

const QUERY = `query ($patientId: ID!, $admissionId: ID) {
  answer: payerClaimFacts(patientId: $patientId, admissionId: $admissionId) }`;

export interface AskedFacts {
  patientId: string;
  facts: PayerClaimFacts;
}

/** It first brings billing's copy of the stay up to date, so that the two agree. */
export async function askFacts(invoiceId: string, context: RequestContext): Promise<AskedFacts> {
  const { runtime, caller, credentials, one, linked } = context;
  const invoice = await one(Invoices, 'id', invoiceId);
  if (!invoice) throw notFound('invoice', 'invoiceId');
  if (invoice.admissionId) await refresh(invoice.admissionId, context);

  const { patientId, admissionId } = await linked(AccountRows, invoice.accountId);
  const result = await runtime.subgraph('adt').call(
    { query: QUERY, variables: { patientId, admissionId } },
    {
      authorization: await runtime.authorizationFor(caller.tenant),
      correlationId: credentials.correlationId,
    },
  );
  return { patientId, facts: payerClaimFacts.parse(dataOf<{ answer: unknown }>(result).answer) };
}

export async function askFactsOfClaim(id: string, context: RequestContext): Promise<AskedFacts> {
  const claim = await context.one(PayerClaims, 'id', id);
  if (!claim) throw notFound('payer claim', 'id');
  return askFacts(claim.invoiceId, context);
}
