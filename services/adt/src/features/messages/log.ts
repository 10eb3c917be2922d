// Searches of what has been received.
import {
  Any,
  betweenTimes,
  findPage,
  type Page,
  type Transaction,
  whereId,
  whereSet,
} from '@wardledger/platform/database';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { QueryAdtDeadLettersArgs, QueryAdtMessagesArgs } from '../../generated/resolvers.js';
import { recordsOf } from '../../store/patients.js';
import {
  type AcceptedMessage,
  type DeadLetter,
  DeadLetters,
  Messages,
} from '../../tables/messages.js';
import { Stays } from '../../tables/stays.js';

const words = z.object({ controlId: input.optionalText(250), trigger: input.optionalText(20) });

export async function findMessages(
  tx: Transaction,
  args: QueryAdtMessagesArgs,
): Promise<Page<AcceptedMessage>> {
  const { controlId, trigger } = input.parse(words, args);
  const where = {
    ...whereId('sourceId', args.sourceId),
    ...input.given({ controlId, trigger: trigger?.toUpperCase(), applied: args.applied }),
  };
  const period = betweenTimes('receivedAt', args);
  if (args.patientId == null) return findPage(tx, Messages, where, args, { period });

  const patientIds = (await recordsOf(tx, args.patientId, 'patientId')).map(({ id }) => id);
  const stays = await tx.findBy(Stays, 'patientId', patientIds);
  const ofPatient = [
    { ...where, admissionId: Any(stays.map(({ id }) => id)) },
    { ...where, patientId: Any(patientIds) },
  ];
  return findPage(tx, Messages, ofPatient, args, { period });
}

export function findDeadLetters(
  tx: Transaction,
  args: QueryAdtDeadLettersArgs,
): Promise<Page<DeadLetter>> {
  const where = {
    ...whereSet('resolvedAt', args.resolved),
    ...whereId('sourceId', args.sourceId),
    ...input.given({ controlId: input.parse(words, args).controlId }),
  };
  return findPage(tx, DeadLetters, where, args, { period: betweenTimes('receivedAt', args) });
}
