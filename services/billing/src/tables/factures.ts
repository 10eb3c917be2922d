import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { FactureSnapshot } from '@wardledger/schema/events';

/** What the journal holds of one document. */
export interface PostedFacture {
  id: string;
  version: number;
  /** Null on one that release 0.1.0 posted. */
  number: string | null;
  kind: FactureSnapshot['kind'];
  currency: string;
  net: Cents;
  tax: Cents;
  paid: Cents;
}

export const PostedFactures = table<PostedFacture>('posted_factures', {
  id: 'id',
  version: 'integer',
  number: 'text',
  kind: 'text',
  currency: 'text',
  net: 'money',
  tax: 'money',
  paid: 'money',
});
