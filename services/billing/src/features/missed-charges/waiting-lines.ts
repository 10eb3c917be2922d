// Reported lines that have reached no stay. Only ADT knows them, as dead letters.
import { type Decimal, negated } from '@wardledger/platform/money';
import type { Runtime } from '@wardledger/platform/service';
import type { Day } from '@wardledger/platform/time';
import { type WaitingCharges, waitingCharges } from '@wardledger/schema/events';
import { z } from 'zod';
import { ask } from './subgraphs.js';

const WAITING = `query ($sourceId: ID, $admissionId: ID, $from: Date, $until: Date) {
  answer: waitingCharges(sourceId: $sourceId, admissionId: $admissionId, from: $from, until: $until) }`;

export interface WaitingFilter {
  sourceId?: string;
  admissionId?: string | null;
  /** Days of service, both included. */
  from?: Day | null;
  until?: Day | null;
}

export interface WaitingLine extends Omit<WaitingCharges, 'lines'> {
  code: string;
  description?: string;
  date: Day;
  quantity: Decimal;
}

export async function waitingMessages(
  runtime: Runtime,
  tenant: string,
  filter: WaitingFilter,
): Promise<WaitingCharges[]> {
  return z.array(waitingCharges).parse(await ask(runtime, tenant, 'adt', WAITING, { ...filter }));
}

export function linesIn(messages: readonly WaitingCharges[]): WaitingLine[] {
  return messages.flatMap(({ lines, ...message }) =>
    lines.map(({ code, description, date, direction, quantity }) => ({
      ...message,
      code,
      description,
      date,
      quantity: direction === 'CREDIT' ? negated(quantity) : quantity,
    })),
  );
}
