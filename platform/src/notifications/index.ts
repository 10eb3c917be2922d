import { Raw } from 'typeorm';
import { addressedAs, type Role } from '../auth/index.js';
import {
  findPage,
  newId,
  whereSet,
  type PageArguments,
  table,
  type Transaction,
  type Writes,
} from '../database/index.js';
import { notFound } from '../errors/index.js';
import { allow, byId, mutation } from '../graph/index.js';

export interface Notification {
  id: string;
  kind: string;
  roles: Role[];
  /** Must name no patient, because its readers may not be allowed to see patient data. */
  message: string;
  subjectId: string | null;
  createdAt: Date;
  readAt: Date | null;
}

export const Notifications = table<Notification>('notifications', {
  id: 'id',
  kind: 'text',
  roles: 'json',
  message: 'text',
  subjectId: 'id',
  createdAt: 'instant',
  readAt: 'instant',
});

/** Commits with the change that it tells of. */
export function notify(
  writes: Writes,
  notice: Pick<Notification, 'kind' | 'roles' | 'message' | 'subjectId'>,
): void {
  writes.save(Notifications, { id: newId(), ...notice, createdAt: writes.now, readAt: null });
}

/** Notifies, unless something with this subject has been before. The service needs a table `notified`. */
export async function notifyOnce(
  tx: Transaction,
  subject: string,
  notice: Parameters<typeof notify>[1],
): Promise<void> {
  const first = await tx.prepared(
    'INSERT INTO notified (subject) VALUES ($1) ON CONFLICT DO NOTHING RETURNING subject',
    [subject],
  );
  if (first.length > 0) notify(tx, notice);
}

export const listNotifications = allow(
  'notification:read',
  (_: unknown, args: PageArguments & { read?: boolean | null }, { caller, read }) => {
    const roles = addressedAs(caller.roles);
    const where = {
      ...(!roles.includes('ADMIN') && {
        roles: Raw((column) => `jsonb_exists_any(${column}, :roles)`, { roles }),
      }),
      ...whereSet('readAt', args.read),
    };
    return read((tx) => findPage(tx, Notifications, where, args));
  },
);

export const markNotificationRead = mutation({
  permission: 'notification:read',
  args: byId,
  returns: Notifications,
  async run(tx, { id }, { caller }) {
    const notification = await tx.getForUpdate(Notifications, id);
    const isTheirs = (role: Role): boolean =>
      role === 'ADMIN' || !!notification?.roles.includes(role);
    if (!notification || !addressedAs(caller.roles).some(isTheirs))
      throw notFound('notification', 'id');
    return tx.save(Notifications, { ...notification, readAt: notification.readAt ?? tx.now });
  },
});
