import type { Transaction } from '@wardledger/platform/database';
import { notify } from '@wardledger/platform/notifications';

/** Notifies, unless something with this subject has been notified before. */
export async function notifyOnce(
  tx: Transaction,
  subject: string,
  notification: Parameters<typeof notify>[1],
): Promise<void> {
  const first = await tx.prepared(
    'INSERT INTO notified (subject) VALUES ($1) ON CONFLICT DO NOTHING RETURNING subject',
    [subject],
  );
  if (first.length > 0) notify(tx, notification);
}
