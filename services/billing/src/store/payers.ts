import { newId, type Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import { isSameText } from '../rules/payment.js';
import { type Payer, Payers } from '../tables/payers.js';
import { lockTenant } from './locks.js';

/** By its code, in any case. */
export async function findPayer(tx: Transaction, code: string): Promise<Payer | undefined> {
  return (await tx.find(Payers)).find((it) => isSameText(code, it.code));
}

export async function requirePayer(tx: Transaction, code: string): Promise<Payer> {
  const payer = await findPayer(tx, code);
  if (!payer) throw notFound('payer', 'payerCode');
  return payer;
}

/** Guards the list of payers, so that two of them never get one code. */
export function lockPayers(tx: Transaction): Promise<void> {
  return tx.lock(['payers']);
}

export function newPayer(code: string, name: string): Payer {
  return {
    id: newId(),
    code,
    name,
    electronicId: null,
    address: null,
    filingDays: null,
    terms: {},
    tariffId: null,
  };
}

/** The insurer of a cover, by its code or name. One that is not known becomes a payer. */
export async function payerNamed(tx: Transaction, insurer: string): Promise<Payer> {
  await lockTenant(tx, 'shared');
  await lockPayers(tx);
  const all = await tx.find(Payers);
  const known =
    all.find((it) => isSameText(insurer, it.code)) ??
    all.find((it) => isSameText(insurer, it.name));
  return known ?? tx.save(Payers, newPayer(insurer, insurer));
}
