import { findPage, IsNull, Not, whereId } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import {
  allow,
  mutation,
  reference,
  type RequestContext,
  withInput,
} from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import { dismissFindings } from '../../account/reported-charges.js';
import type { Resolvers } from '../../generated/resolvers.js';
import { reviseStay } from '../../store/revise.js';
import { CodeMappings } from '../../tables/reported-charges.js';
import { Stays } from '../../tables/stays.js';
import { byAdmission } from '../arguments.js';
import { chargesOfMessage, copyBehind } from '../charges/reported-lines.js';
import { ask } from '../missed-charges/subgraphs.js';
import { linesIn, waitingMessages } from '../missed-charges/waiting-lines.js';
import { refresh } from '../stays/subscription.js';
import { mapCode, unpricedCodes } from './codes.js';
import { doubtfulLines } from './doubtful-lines.js';
import { sourceDay } from './source-day.js';

const MAX_WAITING_LINES = 1000;

const IS_SOURCE = 'query ($sourceId: ID!) { answer: isSource(sourceId: $sourceId) }';

async function requireSource(sourceId: string, { runtime, caller }: RequestContext): Promise<void> {
  if (!(await ask(runtime, caller.tenant, 'adt', IS_SOURCE, { sourceId })))
    throw notFound('source', 'sourceId');
}

export const reportedChargeResolvers: Resolvers = {
  Query: {
    unpricedCodes: allow('reported-charge:read', (_, __, { read }) => read(unpricedCodes)),
    doubtfulLines: allow('reported-charge:read', (_, __, { read }) => read(doubtfulLines)),
    waitingLines: allow('reported-charge:read', async (_, __, { runtime, caller }) =>
      linesIn(await waitingMessages(runtime, caller.tenant, {})).slice(0, MAX_WAITING_LINES),
    ),
    chargeCodeMappings: allow('reported-charge:read', (_, { sourceId, ...page }, { read }) => {
      const where = { ...whereId('sourceId', sourceId), chargeCode: Not(IsNull()) };
      return read((tx) => findPage(tx, CodeMappings, where, page));
    }),
    chargeSourceDay: allow('reported-charge:read', async (_, args, context) => {
      const { date } = input.parse(z.object({ date: input.day }), args);
      await requireSource(args.sourceId, context);
      return sourceDay(context, args.sourceId, date);
    }),
  },

  Mutation: {
    chargeCodeMap: mutation({
      permission: 'reported-charge:write',
      args: withInput({
        sourceId: input.id,
        code: input.text(100),
        chargeCode: input.optionalText(50),
      }),
      returns: CodeMappings,
      before: ({ input: { sourceId } }, context) => requireSource(sourceId, context),
      run: (tx, args) => mapCode(tx, args.input),
    }),
    reportedLineDismiss: mutation({
      permission: 'reported-charge:write',
      args: byAdmission.extend({ sourceReference: input.text(100), reason: input.reason }),
      returns: Stays,
      before: ({ admissionId }, context) => refresh(admissionId, context),
      async run(tx, args) {
        const { stay } = await reviseStay(tx, args.admissionId, (account) =>
          dismissFindings(account, args.sourceReference),
        );
        tx.audit('line-dismissed', stay.id, args);
        return stay;
      },
    }),
  },

  DoubtfulLine: {
    admission: ({ admissionId }) => ({ id: admissionId }),
    sourceReference: ({ reference }) => reference,
  },
  AdtMessage: {
    __resolveReference: reference('stay:read', (id) => ({ id })),
    charges: allow('billing:read', ({ id }, _, context) => chargesOfMessage(id, context)),
  },
  Charge: {
    async reportedLine(charge, _, context) {
      const copy = await copyBehind(charge, context);
      if (!copy) return null;
      const { messageId: id, controlId, sender } = copy.report;
      return { ...copy.line, message: { id }, controlId, sender };
    },
  },
};
