import type { GraphQLResolveInfo } from 'graphql';
import { type FindOptionsWhere, IsNull, Not, Raw } from 'typeorm';
import { addressedAs, type Role } from '../auth/index.js';
import { findPage, type Page, type PageArguments, whereSet } from '../database/index.js';
import { isOutage, notFound } from '../errors/index.js';
import { allow, byId, mutation, type RequestContext } from '../graph/index.js';
import { closeNewest, OPEN } from './closing.js';
import { type Notification, Notifications } from './notify.js';
import { type KindRules, lookUp } from './subjects.js';

interface ListArguments extends PageArguments {
  read?: boolean | null;
  open?: boolean | null;
}

type Where = FindOptionsWhere<Notification>;

function addressedTo(roles: readonly Role[]): Where {
  return roles.includes('ADMIN')
    ? {}
    : { roles: Raw((column) => `jsonb_exists_any(${column}, :roles)`, { roles }) };
}

/** Alternatives, of which a notification must meet one. */
function filtersOf({ read, open }: ListArguments): Where[] {
  const byRead = whereSet('readAt', read);
  if (open == null) return [byRead];
  if (open) return [read ? { ...OPEN, id: IsNull() } : OPEN];
  const closed = { ...byRead, closedAt: Not(IsNull()) };
  return read === false ? [closed] : [closed, { readAt: Not(IsNull()) }];
}

export function listNotifications(
  rules: KindRules,
): (
  parent: unknown,
  args: ListArguments,
  context: RequestContext,
  info: GraphQLResolveInfo,
) => Promise<Page<Notification>> {
  return allow('notification:read', async (_, args: ListArguments, { caller, read }) => {
    const theirs = addressedTo(addressedAs(caller.roles));
    if (args.open != null && !args.after)
      await read((tx) => closeNewest(tx, rules, theirs)).catch((error: unknown) => {
        // A database that takes no writes can still show the list.
        if (!isOutage(error)) throw error;
      });
    const where = filtersOf(args).map((filter) => ({ ...theirs, ...filter }));
    return read((tx) => findPage(tx, Notifications, where, args));
  });
}

/** Only a reference: ADT gives the patient's details, and logs the read. It follows merges and moves. */
export function patientOfNotification(
  rules: KindRules,
): (
  parent: Notification,
  args: unknown,
  context: RequestContext,
  info: GraphQLResolveInfo,
) => Promise<{ id: string } | null> {
  return allow('patient:read', async ({ id, kind }: Notification, _, { batch }) => {
    if (!rules[kind]?.patientId) return null;
    const patientId = await batch('notifications.patient', id, async (tx, ids) => {
      const notifications = await tx.findBy(Notifications, 'id', ids);
      const found = await lookUp(tx, notifications, (it) => rules[it]?.patientId);
      return ids.map((it) => found.get(it));
    });
    return patientId ? { id: patientId } : null;
  });
}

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
