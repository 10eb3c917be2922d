import { isOutage } from '@wardledger/platform/errors';
import { retry, togetherElseAlone } from '@wardledger/platform/lifecycle';
import type { Runtime } from '@wardledger/platform/service';
import type { Problem } from './notice.js';
import { type Delivery, type Outcome, takeIn } from './pipeline.js';

const OUTAGE_POLICY = { retries: 3, firstDelayMs: 500, when: isOutage };

const OUR_FAULT: Problem = {
  kind: 'INTERNAL',
  message: 'The message could not be applied because of a fault on our side. It has been kept.',
};

/** Waits out a short outage of the database, and throws if it lasts. */
export function despiteOutage<Result>(work: () => Promise<Result>): Promise<Result> {
  return retry(work, OUTAGE_POLICY);
}

/** Commits a tenant's messages. One that trips a fault of ours becomes a dead letter. */
export function commitDeliveries(
  { database, log }: Runtime,
  tenant: string,
  deliveries: readonly Delivery[],
): Promise<Outcome[]> {
  const commit = (some: readonly Delivery[]): Promise<Outcome[]> =>
    despiteOutage(() => database.inTenant(tenant, (tx) => takeIn(tx, some)));

  return togetherElseAlone(deliveries, commit, (delivery, error) => {
    log.error({ error, tenant }, 'a message could not be applied');
    return commit([{ ...delivery, fault: OUR_FAULT }]);
  });
}
