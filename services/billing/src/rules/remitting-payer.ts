// Whose remittance it is.
import type { Payer } from '../tables/payers.js';
import type { Advice } from './advice.js';
import { isSameText } from './payment.js';
import { required } from './records.js';

const plain = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase();

/** By the surest sign that any payer has. Payers that share an electronic id are told apart by name. */
function payersNamed({ payerIds, payerName }: Advice, payers: readonly Payer[]): Payer[] {
  const name = plain(payerName ?? '');
  const hasName = (payer: Payer): boolean =>
    name !== '' && (plain(payer.name) === name || plain(payer.code) === name);
  const byIds = payerIds.map((id) =>
    payers.filter(({ code, electronicId }) => isSameText(code, id) || isSameText(electronicId, id)),
  );
  const found = byIds.find(({ length }) => length > 0) ?? payers.filter(hasName);
  return found.some(hasName) ? found.filter(hasName) : found;
}

/** That of its claims, else the one with its id or name. A string says why there is none. */
export function payerOf(
  advice: Advice,
  claimPayerIds: ReadonlySet<string>,
  payers: readonly Payer[],
): Payer | string {
  const ofClaims = payers.filter(({ id }) => claimPayerIds.has(id));
  const found =
    ofClaims.length === 1 ? ofClaims : payersNamed(advice, ofClaims.length > 0 ? ofClaims : payers);
  const codesOf = (some: readonly Payer[]): string => some.map(({ code }) => code).join(' and ');

  if (found.length === 1) return required(found[0]);
  if (found.length > 1) return `it could be from ${codesOf(found)}. Give them ids that differ.`;
  if (ofClaims.length > 0)
    return `its claims were made to ${codesOf(ofClaims)}, and it names none of them as its payer.`;
  const names = [...new Set([advice.payerName ?? [], advice.payerIds].flat())];
  return names.length === 0
    ? 'it has no claim of ours, and names no payer.'
    : `it has no claim of ours, and no payer has the name or id ${names.join(' or ')}. Register the payer first.`;
}
