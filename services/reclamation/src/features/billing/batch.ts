import { isOutage, Refusal } from '@wardledger/platform/errors';
import type { RequestContext } from '@wardledger/platform/graph';
import { INTERNAL_ERROR } from '@wardledger/platform/http';
import type { Outcome } from '../../tables/batches.js';
import { retryAndReport, transitionReclamation } from './transition.js';

/**
 * Bills each réclamation in its own transaction. An outage ends the batch, which is safe to send
 * again.
 */
export async function billEach(ids: string[], context: RequestContext): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const id of ids) {
    const error = await retryAndReport(context, id, () =>
      context.read((tx) =>
        transitionReclamation(tx, { id, to: 'FACTURATION', motif: null }, context),
      ),
    ).then(
      () => null,
      (failure: unknown) => describe(failure, context),
    );
    outcomes.push({ reclamationId: id, error });
  }
  return outcomes;
}

function describe(error: unknown, { runtime }: RequestContext): Outcome['error'] {
  if (isOutage(error)) throw error;
  if (error instanceof Refusal)
    return { code: error.code, reason: error.reason, message: error.message };
  runtime.log.error({ error }, 'billing a réclamation failed');
  const { message, extensions } = INTERNAL_ERROR;
  return { code: extensions.code, reason: extensions.reason, message };
}
