import { findPage, newId, readable } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { authorityOf } from '../../rules/authority.js';
import { usedOf } from '../../rules/package-use.js';
import { requireOn } from '../../rules/toggles.js';
import { chargesNear } from '../../store/charge-reads.js';
import { requireListed } from '../../store/prices.js';
import { loadSettings } from '../../store/settings.js';
import { AccountRows } from '../../tables/accounts.js';
import { Invoices } from '../../tables/invoices.js';
import { type Package, PACKAGE_TYPES, Packages } from '../../tables/packages.js';
import { basketLine } from '../arguments.js';
import * as fields from './fields.js';
import { applyPackage, removePackage } from './packages.js';

const DEFAULTS = {
  description: null,
  type: 'OTHER',
  validityDays: 365,
  coversLaterVisits: false,
  active: true,
} satisfies Partial<Package>;

const packageInput = withInput({
  code: fields.code,
  name: fields.name,
  price: input.price,
  items: input
    .list(basketLine, 500)
    .refine(
      (items) => new Set(items.map((it) => it.chargeCode)).size === items.length,
      'must not name a code twice',
    ),
  description: fields.description.nullish(),
  type: z.enum(PACKAGE_TYPES).nullish(),
  validityDays: input.count(1, 3650).nullish(),
  coversLaterVisits: z.boolean().nullish(),
  mandatoryItems: z.array(fields.code).max(500, 'must have at most 500 entries').nullish(),
  active: z.boolean().nullish(),
});

const onInvoice = z.object({ invoiceId: input.id, packageCode: fields.code });

export const packageResolvers: Resolvers = {
  Query: {
    packages: allow('billing:read', (_, page, { read }) =>
      read((tx) => findPage(tx, Packages, {}, page)),
    ),
  },

  Mutation: {
    packageSave: mutation({
      permission: 'catalogue:write',
      args: packageInput,
      returns: Packages,
      async run(tx, { input: { code, name, price, items, mandatoryItems, ...rest } }) {
        await tx.lock([`package/${code}`]);
        requireOn(await loadSettings(tx), 'packagesEnabled');
        await requireListed(
          tx,
          items.map(({ chargeCode }) => chargeCode),
          'items',
        );
        const [before] = await tx.findBy(Packages, 'code', [code]);
        const mandatory =
          mandatoryItems ?? before?.items.flatMap((it) => (it.mandatory ? it.chargeCode : []));
        const stray = mandatoryItems?.find((it) => !items.some((item) => item.chargeCode === it));
        if (stray)
          throw badInput('NOT_IN_PACKAGE', `${stray} is not among the items.`, 'mandatoryItems');
        const saved = tx.save(Packages, {
          id: newId(),
          ...DEFAULTS,
          ...before,
          code,
          name,
          price,
          items: items.map((it) => ({ ...it, mandatory: mandatory?.includes(it.chargeCode) })),
          ...input.given(rest),
        });
        tx.audit('package-saved', saved.id, readable(Packages, saved));
        return saved;
      },
    }),
    invoicePackageApply: mutation({
      permission: 'invoice:create',
      args: onInvoice.extend({ from: input.day.nullish() }),
      returns: Invoices,
      run: (tx, { invoiceId, packageCode, from }, { caller }) =>
        applyPackage(tx, invoiceId, packageCode, from ?? null, authorityOf(caller)),
    }),
    invoicePackageRemove: mutation({
      permission: 'invoice:create',
      args: onInvoice,
      returns: Invoices,
      run: (tx, { invoiceId, packageCode }, { caller }) =>
        removePackage(tx, invoiceId, packageCode, authorityOf(caller)),
    }),
  },

  Package: {
    items: ({ items }) => items.map((it) => ({ ...it, mandatory: it.mandatory ?? false })),
  },

  Invoice: {
    async packages({ accountId }, _, context) {
      const row = await context.linked(AccountRows, accountId);
      const charges = await chargesNear(row, context);
      return row.packages.map((sale) => ({
        ...sale,
        coversLaterVisits: sale.coversLaterVisits ?? false,
        items: sale.items.map((item) => ({
          mandatory: false,
          ...item,
          used: usedOf(sale, item.chargeCode, charges, row),
        })),
      }));
    },
  },
};
