import type { RequestContext } from '@wardledger/platform/graph';
import { awaitReports, refresh } from '../stays/subscription.js';

/** A dose that is a moment behind is worth this wait. Any later one goes on a supplementary invoice. */
const CATCH_UP_TIMEOUT_MS = 2000;

export async function catchUpWith(
  admissionId: string | null | undefined,
  context: RequestContext,
): Promise<void> {
  if (!admissionId) return;
  await context.runtime.catchUp(CATCH_UP_TIMEOUT_MS);
  await refresh(admissionId, context);
  await awaitReports(admissionId, context, CATCH_UP_TIMEOUT_MS);
}
