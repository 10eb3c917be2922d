// Decides what each claim of a remittance means, for a batch of accounts at a time. It writes nothing.
import { chunks, groupBy } from '@wardledger/platform/collections';
import { newId, type Transaction } from '@wardledger/platform/database';
import type { Place } from '../../rules/advice.js';
import { claimGroupOf } from '../../rules/claim-groups.js';
import { required } from '../../rules/records.js';
import { decide, type Decision } from '../../rules/remitted-claims.js';
import { BATCH_SIZE } from '../../store/revise.js';
import { Invoices } from '../../tables/invoices.js';
import { type PayerClaim, PayerClaims } from '../../tables/payer-claims.js';
import { type RemittedClaim, RemittedClaims } from '../../tables/remittances.js';
import type { Transfer } from './identify.js';

/** All that concerns one payer and one group of invoices. */
export interface Matter extends Decision {
  accountId: string;
  /** The payer's claims for those invoices. */
  payerClaims: PayerClaim[];
  earlier: RemittedClaim[];
}

export interface Arrival {
  place: Place;
  claim: RemittedClaim;
  accountId: string | null;
}

/** Each counts as unmatched until it is decided. Their ids are in the order of the file. */
export function arrivalsOf({ advice, remittance, matches }: Transfer): Arrival[] {
  return advice.claims.map(({ place, ...said }, index) => ({
    place,
    accountId: matches[index]?.accountId ?? null,
    claim: {
      ...said,
      id: newId(),
      remittanceId: remittance.id,
      payerClaimId: matches[index]?.id ?? null,
      outcome: 'UNMATCHED',
      paidOn: remittance.paidOn,
      paymentId: null,
      reversesId: null,
      takenBack: 0,
      replacesId: null,
    },
  }));
}

/** All of one account's claims are in the same batch. */
export async function* mattersOf(
  tx: Transaction,
  arrivals: readonly Omit<Arrival, 'place'>[],
): AsyncGenerator<Matter[]> {
  const byAccount = groupBy(arrivals, ({ accountId }) => accountId);
  const accountIds = [...byAccount.keys()].filter((id) => id !== null);

  for (const ids of chunks(accountIds, BATCH_SIZE)) {
    const payerClaims = await tx.findBy(PayerClaims, 'accountId', ids);
    const keys = await matterKeys(tx, payerClaims);
    const keyOf = ({ payerClaimId }: RemittedClaim): unknown => keys.get(payerClaimId ?? '');
    const related = groupBy(payerClaims, ({ id }): unknown => keys.get(id));
    const posted = groupBy(await tx.findBy(RemittedClaims, 'payerClaimId', keys.keys()), keyOf);
    const claims = ids.flatMap((id) => byAccount.get(id) ?? []).map(({ claim }) => claim);

    yield [...groupBy(claims, keyOf)].map(([key, own]) => {
      const [theirs, earlier] = [required(related.get(key)), posted.get(key) ?? []];
      const isVoid = (id: string | null): boolean =>
        theirs.some((it) => it.id === id && it.kind === 'VOID');
      const { accountId } = required(theirs[0]);
      return { accountId, payerClaims: theirs, earlier, ...decide(earlier, own, isVoid) };
    });
  }
}

/** A replacement has a number of its own, and the payer may reverse its answer under either. */
async function matterKeys(
  tx: Transaction,
  payerClaims: readonly PayerClaim[],
): Promise<Map<string, string>> {
  const withSeveral = [...groupBy(payerClaims, (it) => `${it.accountId}/${it.payerId}`).values()]
    .filter(({ length }) => length > 1)
    .flatMap(([first]) => first?.accountId ?? []);
  const invoices = groupBy(
    await tx.findBy(Invoices, 'accountId', withSeveral),
    ({ accountId }) => accountId,
  );
  return new Map(
    payerClaims.map(({ id, payerId, accountId, invoiceId }) => {
      const [first] = claimGroupOf(invoices.get(accountId) ?? [], invoiceId);
      return [id, `${payerId}/${first?.id ?? invoiceId}`];
    }),
  );
}
