import { findPage, newId, type Transaction } from '@wardledger/platform/database';
import { conflict, notFound } from '@wardledger/platform/errors';
import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { formatMoney } from '@wardledger/platform/money';
import { z } from 'zod';
import type { Resolvers } from '../generated/resolvers.js';
import { lockPrices, reviseWhere } from '../stays/revise.js';
import { CHARGE_CATEGORIES, type ChargeCode, ChargeCodes } from './entities.js';

const name = input.text(255);

const codeInput = withInput({
  code: input.text(50),
  name,
  category: z.enum(CHARGE_CATEGORIES),
  basePrice: input.price,
  taxRate: input.percent.nullish(),
});

const codeUpdate = withInput({
  name: name.nullish(),
  basePrice: input.price.nullish(),
  taxRate: input.percent.nullish(),
}).extend({ id: input.id });

export const catalogueResolvers: Resolvers = {
  Query: {
    chargeCodes: allow('billing:read', (_, page, { read }) =>
      read((tx) => findPage(tx, ChargeCodes, {}, page)),
    ),
  },

  Mutation: {
    chargeCodeCreate: mutation({
      permission: 'catalogue:write',
      args: codeInput,
      returns: ChargeCodes,
      async run(tx, { input: { taxRate, ...fields } }) {
        await lockPrices(tx);
        const [taken] = await tx.findBy(ChargeCodes, 'code', [fields.code]);
        if (taken)
          throw conflict('CHARGE_CODE_TAKEN', `The code ${fields.code} already exists.`, 'code');

        const code = saveCode(tx, { id: newId(), ...fields, taxRate: taxRate ?? '0' });
        await reviseWhere(tx, `unpriced_days <> '[]' AND unpriced_days @> $1`, [
          JSON.stringify([{ chargeCode: code.code }]),
        ]);
        return code;
      },
    }),

    chargeCodeUpdate: mutation({
      permission: 'catalogue:write',
      args: codeUpdate,
      returns: ChargeCodes,
      async run(tx, { id, input: changes }) {
        const code = await tx.getForUpdate(ChargeCodes, id);
        if (!code) throw notFound('charge code', 'id');
        return saveCode(tx, { ...code, ...input.given(changes) });
      },
    }),
  },
};

function saveCode(tx: Transaction, code: ChargeCode): ChargeCode {
  tx.audit('charge-code-saved', code.id, { ...code, basePrice: formatMoney(code.basePrice) });
  return tx.save(ChargeCodes, code);
}
