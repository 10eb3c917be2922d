import { Any, betweenDays, findPage, type Transaction } from '@wardledger/platform/database';
import { allow, byId, mutation, type RequestContext } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { sumOf } from '@wardledger/platform/money';
import { logRead } from '@wardledger/platform/read-log';
import { addDays, dayIn } from '@wardledger/platform/time';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { claimGroupOf } from '../../rules/claim-groups.js';
import { isStanding } from '../../rules/invoice.js';
import { dueFrom } from '../../rules/parties.js';
import { claimsOn } from '../../rules/payer-claims.js';
import { survivorOf } from '../../store/merge.js';
import { requirePayer } from '../../store/payers.js';
import { loadSettings } from '../../store/settings.js';
import { AccountRows } from '../../tables/accounts.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { type ClaimContent, PayerClaimContents } from '../../tables/payer-claim-contents.js';
import { PayerClaimDetailsTable } from '../../tables/payer-claim-details.js';
import { type PayerClaim, PayerClaimBatches, PayerClaims } from '../../tables/payer-claims.js';
import { Payers } from '../../tables/payers.js';
import { detailsInput, setDetails } from './details.js';
import { PAYER_CLAIM_PATH } from './download.js';
import { askFacts, askFactsOfClaim } from './facts.js';
import { asFhirClaim } from './fhir.js';
import { createPayerClaim, replacePayerClaim, voidPayerClaim } from './make.js';
import { gapsIn } from './problems.js';
import { createBatch, markSent, setPayerNumber } from './send.js';
import { pageFrom, unclaimed, WORKLISTS } from './worklists.js';
import { as837 } from './x12.js';

const page = z.object({ payerCode: input.optionalText(200) });

/** A payer claim holds a member id and diagnoses, so nothing of it is shown until the read is logged. */
async function readContent(id: string, context: RequestContext): Promise<ClaimContent> {
  const { content } = await context.linked(PayerClaimContents, id);
  await logRead(content.patientId, context);
  return content;
}

async function standingInvoicesOf(
  { accountId, invoiceId }: PayerClaim,
  { all }: RequestContext,
): Promise<Invoice[]> {
  return claimGroupOf(await all(Invoices, 'accountId', accountId), invoiceId).filter(isStanding);
}

async function payerIdOf(tx: Transaction, args: unknown): Promise<string | null> {
  const { payerCode } = input.parse(page, args);
  return payerCode === null ? null : (await requirePayer(tx, payerCode)).id;
}

async function accountsOf(
  tx: Transaction,
  patientId: string,
): Promise<ReturnType<typeof Any<string>>> {
  const accounts = await tx.findBy(AccountRows, 'patientId', [await survivorOf(tx, patientId)]);
  return Any(accounts.map(({ id }) => id));
}

export const payerClaimResolvers: Resolvers = {
  Query: {
    payerClaim: allow('invoice:read', (_, { id, number }, { one }) =>
      one(PayerClaims, ...input.exactlyOne({ id, number })),
    ),
    payerClaims: allow('invoice:read', (_, args, { read }) =>
      read(async (tx) => {
        const { worklist, status } = args;
        if (worklist && status) input.exactlyOne({ worklist, status });
        const where = {
          ...input.given({ status, payerId: await payerIdOf(tx, args) }),
          ...(args.patientId != null && { accountId: await accountsOf(tx, args.patientId) }),
          ...(worklist && WORKLISTS[worklist]),
        };
        return findPage(tx, PayerClaims, where, args, {
          order: worklist ? 'OLDEST_FIRST' : 'NEWEST_FIRST',
          period: betweenDays('madeAt', args, (await loadSettings(tx)).timeZone),
        });
      }),
    ),
    payerClaimBatch: allow('invoice:read', (_, { number }, { one }) =>
      one(PayerClaimBatches, 'number', number),
    ),
    payerClaimBatches: allow('invoice:read', (_, args, { read }) =>
      read(async (tx) =>
        findPage(tx, PayerClaimBatches, input.given({ payerId: await payerIdOf(tx, args) }), args),
      ),
    ),
    invoicesReadyToClaim: allow('invoice:read', (_, args, { read }) =>
      read(async (tx) => {
        const all = await unclaimed(tx, await payerIdOf(tx, args));
        return pageFrom(
          all.filter(({ payerClaim }) => payerClaim === null),
          args,
        );
      }),
    ),
    invoicesNearFilingLimit: allow('invoice:read', (_, args, { read }) =>
      read(async (tx) => {
        const { withinDays } = input.parse(z.object({ withinDays: input.count(0, 3650) }), args);
        const last = addDays(dayIn(tx.now, (await loadSettings(tx)).timeZone), withinDays);
        const all = await unclaimed(tx, await payerIdOf(tx, args));
        return pageFrom(
          all.filter((it) => it.fileBy !== null && it.fileBy <= last),
          args,
        );
      }),
    ),
  },

  Mutation: {
    payerClaimCreate: mutation({
      permission: 'payer-claim:make',
      args: z.object({ invoiceId: input.id }),
      returns: PayerClaims,
      before: ({ invoiceId }, context) => askFacts(invoiceId, context),
      run: (tx, { invoiceId }, _, facts) => createPayerClaim(tx, invoiceId, facts),
    }),
    payerClaimReplace: mutation({
      permission: 'payer-claim:make',
      args: byId,
      returns: PayerClaims,
      before: ({ id }, context) => askFactsOfClaim(id, context),
      run: (tx, { id }, _, facts) => replacePayerClaim(tx, id, facts),
    }),
    payerClaimVoid: mutation({
      permission: 'payer-claim:make',
      args: byId,
      returns: PayerClaims,
      run: (tx, { id }) => voidPayerClaim(tx, id),
    }),
    payerClaimMarkSent: mutation({
      permission: 'payer-claim:make',
      args: byId,
      returns: PayerClaims,
      run: (tx, { id }) => markSent(tx, id),
    }),
    payerClaimPayerNumberSet: mutation({
      permission: 'payer-claim:make',
      args: byId.extend({ payerNumber: input.text(50) }),
      returns: PayerClaims,
      run: (tx, { id, payerNumber }) => setPayerNumber(tx, id, payerNumber),
    }),
    payerClaimBatchCreate: mutation({
      permission: 'payer-claim:make',
      args: z.object({ payerCode: input.text(200) }),
      returns: PayerClaimBatches,
      run: async (tx, { payerCode }) => createBatch(tx, await requirePayer(tx, payerCode)),
    }),
    payerClaimDetailsSet: mutation({
      permission: 'payer-claim:make',
      args: detailsInput,
      returns: Invoices,
      run: (tx, args) => setDetails(tx, args.input),
    }),
  },

  PayerClaim: {
    invoice: ({ invoiceId }, _, { linked }) => linked(Invoices, invoiceId),
    payer: ({ payerId }, _, { linked }) => linked(Payers, payerId),
    previous: ({ previousId }, _, { one }) => one(PayerClaims, 'id', previousId),
    invoices: (claim, _, context) => standingInvoicesOf(claim, context),
    due: async (claim, _, context) =>
      sumOf(await standingInvoicesOf(claim, context), (it) => dueFrom(claim.payerId, it)),
    gaps: async ({ id, problems }, _, { linked }) =>
      problems.length === 0 ? [] : gapsIn((await linked(PayerClaimContents, id)).content),
    outOfDate: ({ isOutOfDate }) => isOutOfDate,
    frequency: async ({ id }, _, { linked }) =>
      (await linked(PayerClaimContents, id)).content.frequency,
    pdfPath: ({ id }) => `${PAYER_CLAIM_PATH}?id=${id}`,
    x12: allow('payer-claim:read', async ({ id, problems }, _, context) => {
      if (problems.length > 0) return null;
      const content = await readContent(id, context);
      return as837([content], content);
    }),
    fhir: allow('payer-claim:read', async ({ id }, _, context) =>
      asFhirClaim(id, await readContent(id, context)),
    ),
  },

  PayerClaimBatch: {
    payer: ({ payerId }, _, { linked }) => linked(Payers, payerId),
    payerClaims: ({ payerClaimIds }, _, { linked }) =>
      Promise.all(payerClaimIds.map((id) => linked(PayerClaims, id))),
    x12: allow('payer-claim:read', async (batch, _, context) =>
      as837(await Promise.all(batch.payerClaimIds.map((id) => readContent(id, context))), batch),
    ),
  },

  Invoice: {
    payerClaims: allow('invoice:read', async ({ id, accountId }, _, { all }) => {
      const claims = await all(PayerClaims, 'accountId', accountId);
      if (claims.length === 0) return claims;
      return claimsOn(claims, claimGroupOf(await all(Invoices, 'accountId', accountId), id));
    }),
    payerClaimDetails: allow('payer-claim:read', async ({ accountId, patientId }, _, context) => {
      const details = await context.one(PayerClaimDetailsTable, 'id', accountId);
      if (details) await logRead(patientId, context);
      return details;
    }),
  },
};
