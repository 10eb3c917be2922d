import type { NotificationKind, ParameterNames } from '@wardledger/schema/notifications';
import type { Role } from '../auth/index.js';
import { newId, table, type Transaction, type Writes } from '../database/index.js';

export interface Notification {
  id: string;
  kind: string;
  roles: Role[];
  /** Must name no patient, because its readers may not be allowed to see patient data. */
  message: string;
  /** The values in its message, for whoever words it in another language. Empty on older rows. */
  parameters: Partial<Record<string, string>>;
  subjectId: string | null;
  createdAt: Date;
  readAt: Date | null;
  closedAt: Date | null;
}

type Notice<Kind extends NotificationKind> = Pick<
  Notification,
  'roles' | 'message' | 'subjectId'
> & {
  kind: Kind;
} & ([ParameterNames[Kind]] extends [never]
    ? { parameters?: undefined }
    : { parameters: Record<ParameterNames[Kind], string> });

export const Notifications = table<Notification>('notifications', {
  id: 'id',
  kind: 'text',
  roles: 'json',
  message: 'text',
  parameters: 'json',
  subjectId: 'id',
  createdAt: 'instant',
  readAt: 'instant',
  closedAt: 'instant',
});

/** Commits with the change that it tells of. */
export function notify<Kind extends NotificationKind>(writes: Writes, notice: Notice<Kind>): void {
  const { kind, roles, message, subjectId, parameters = {} } = notice;
  writes.save(Notifications, {
    id: newId(),
    kind,
    roles,
    message,
    parameters,
    subjectId,
    createdAt: writes.now,
    readAt: null,
    closedAt: null,
  });
}

/** Notifies, unless something with this subject has been before. The service needs a table `notified`. */
export async function notifyOnce<Kind extends NotificationKind>(
  tx: Transaction,
  subject: string,
  notice: Notice<Kind>,
): Promise<void> {
  const first = await tx.prepared(
    'INSERT INTO notified (subject) VALUES ($1) ON CONFLICT DO NOTHING RETURNING subject',
    [subject],
  );
  if (first.length > 0) notify(tx, notice);
}
