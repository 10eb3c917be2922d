import { isId, newId } from '@wardledger/platform/database';
import { badInput, isOutage, notFound } from '@wardledger/platform/errors';
import { allow, mutation, type RequestContext } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { type Cents, sumOf } from '@wardledger/platform/money';
import { addDays, daysBetween, instantOf } from '@wardledger/platform/time';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import type { Missed, MissedCause } from '../../rules/missed-charge.js';
import { required } from '../../rules/records.js';
import { requireOn } from '../../rules/toggles.js';
import { settingsOf } from '../../store/settings.js';
import { type Replay, Replays } from '../../tables/replays.js';
import { Stays } from '../../tables/stays.js';
import { byAdmission } from '../arguments.js';
import { audit } from './audit.js';
import { type Evidence, evidenceFor, type Selection } from './evidence.js';
import { replayStay } from './replay.js';
import { linesIn, type WaitingLine, waitingMessages } from './waiting-lines.js';

const MAX_DAYS = 366;

/** An answer ends with the batch in which it passes either. */
const MAX_STAYS = 5000;
const MAX_FINDINGS = 1000;

const scope = z.object({
  admissionId: input.id.nullish(),
  from: input.day.nullish(),
  until: input.day.nullish(),
  after: z.string().refine(isId, 'must be the endCursor of an earlier answer').nullish(),
});

async function selectionOf(
  { admissionId, from, until, after }: z.infer<typeof scope>,
  context: RequestContext,
): Promise<Selection> {
  if (admissionId != null && !from && !until) {
    if (!isId(admissionId)) throw notFound('admission', 'admissionId');
    return { id: admissionId };
  }
  if (admissionId != null || !from || !until)
    throw badInput(
      'INVALID_INPUT',
      'Give an admissionId, or else from and until.',
      'admissionId',
      'from',
      'until',
    );
  if (until < from || daysBetween(from, until) >= MAX_DAYS)
    throw badInput(
      'INVALID_PERIOD',
      `A period runs forward, for at most ${MAX_DAYS} days.`,
      'until',
    );
  const { timeZone } = await settingsOf(context);
  const startOf = (day: string): Date => instantOf({ day, sinceMidnightMs: 0 }, timeZone);
  return { from: startOf(from), until: startOf(addDays(until, 1)), after };
}

interface Report {
  nodes: Missed[];
  total: Cents;
  staysChecked: number;
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

async function report({ runtime, caller }: RequestContext, selection: Selection): Promise<Report> {
  const nodes: Missed[] = [];
  const pageInfo: Report['pageInfo'] = { hasNextPage: false, endCursor: null };
  let staysChecked = 0;
  for await (const { evidence, missed } of audit(runtime, caller.tenant, selection)) {
    pageInfo.hasNextPage = staysChecked >= MAX_STAYS || nodes.length >= MAX_FINDINGS;
    if (pageInfo.hasNextPage) break;
    for (const item of missed) nodes.push(item);
    staysChecked += evidence.length;
    pageInfo.endCursor = evidence.at(-1)?.snapshot.admissionId ?? null;
  }
  return { nodes, total: sumOf(nodes, ({ amount }) => amount ?? 0), staysChecked, pageInfo };
}

async function waitingLines(
  { runtime, caller }: RequestContext,
  { after, ...filter }: z.infer<typeof scope>,
): Promise<WaitingLine[]> {
  if (after) return [];
  return linesIn(await waitingMessages(runtime, caller.tenant, filter)).slice(0, MAX_FINDINGS);
}

/** Each stay commits by itself, so one that cannot be billed holds up no other. */
async function replayAll(
  context: RequestContext,
  selection: Selection,
  evenIfClosed: boolean,
): Promise<Omit<Replay, 'id' | 'ranAt'>> {
  const { runtime, caller, read } = context;
  requireOn(await settingsOf(context));
  const curable: MissedCause[] = [
    'LOST',
    'PARKED',
    'IN_TRANSIT',
    'AWAITING_NIGHTLY_JOB',
    ...(evenIfClosed ? ['BILLING_OFF' as const] : []),
  ];
  const outcome = { stayCount: 0, amount: 0, failedAdmissionIds: [] as string[] };

  for await (const { evidence, missed } of audit(runtime, caller.tenant, selection)) {
    const ids = new Set(
      missed.filter(({ cause }) => curable.includes(cause)).map(({ admissionId }) => admissionId),
    );
    for (const stay of evidence.filter(({ snapshot }) => ids.has(snapshot.admissionId))) {
      const { admissionId } = stay.snapshot;
      try {
        outcome.amount += await read((tx) => replayStay(tx, stay, { evenIfClosed }));
        outcome.stayCount++;
      } catch (error) {
        if (isOutage(error)) throw error;
        runtime.log.error({ error, admissionId }, 'a stay could not be replayed');
        outcome.failedAdmissionIds.push(admissionId);
      }
    }
  }
  return outcome;
}

async function evidenceOfStay(admissionId: string, context: RequestContext): Promise<Evidence> {
  const selection = await selectionOf({ admissionId }, context);
  const first = await evidenceFor(context.runtime, context.caller.tenant, selection).next();
  return required(first.done ? undefined : first.value[0]);
}

export const auditResolvers: Resolvers = {
  Query: {
    missedCharges: allow('invoice:read', async (_, args, context) => {
      const asked = input.parse(scope, args);
      const found = await report(context, await selectionOf(asked, context));
      return { ...found, waitingLines: await waitingLines(context, asked) };
    }),
  },

  Mutation: {
    missedChargesReplay: mutation({
      permission: 'billing:replay',
      args: scope.extend({ includeBillingOff: z.boolean().nullish() }),
      returns: Replays,
      before: async (args, context) =>
        replayAll(context, await selectionOf(args, context), args.includeBillingOff ?? false),
      run: (tx, _, __, outcome) => tx.save(Replays, { id: newId(), ...outcome, ranAt: tx.now }),
    }),
    admissionBillingReplay: mutation({
      permission: 'billing:replay',
      args: byAdmission,
      returns: Stays,
      before: ({ admissionId }, context) => evidenceOfStay(admissionId, context),
      async run(tx, { admissionId }, _, evidence) {
        await replayStay(tx, evidence, { evenIfClosed: true });
        return required(await tx.get(Stays, admissionId));
      },
    }),
  },

  BillReview: {
    missedCharges: async ({ admissionId: id }, _, context) => (await report(context, { id })).nodes,
  },
  MissedCharge: { admission: ({ admissionId }) => ({ id: admissionId }) },
};
