// Who owes what of an account. Each payer in turn has its answer, or else its estimate, of what
// earlier payers have left. The patient owes the rest.
import { groupBy } from '@wardledger/platform/collections';
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { PayerShare } from '../tables/invoices.js';
import type { AccountPolicy } from '../tables/payers.js';
import type { Answer } from '../tables/terms.js';
import { answersOn } from './claim-groups.js';
import { type Billed, estimate, fill } from './estimate.js';
import type { Share } from './parties.js';
import { required } from './records.js';

export interface SharedInvoice extends Billed {
  id: string;
  /** The same for the invoices of one payer claim. */
  group: string;
  /** What each party has paid, and had written off. */
  settled: readonly Pick<Share, 'payerId' | 'paid' | 'writtenOff'>[];
}

export type Portion = Pick<PayerShare, 'payerId' | 'amount' | 'allowed'>;

/** The answers of one payer about one group, taken together. */
interface Answered extends Pick<Answer, 'claimTotal' | 'estimate' | 'paid'> {
  toNextParty: Cents;
  contractual: Cents;
}

interface Group {
  /** Where its invoices are in the account. */
  places: number[];
  net: Cents;
  answers: Map<string, Answered>;
  /** What has been credited since the first payer's claim. */
  credit: Cents;
  /** What answering payers have taken of later charges. */
  laterTaken: Cents;
}

/** For each invoice, each payer's portion in order of priority. */
export function divide(
  invoices: readonly SharedInvoice[],
  policies: readonly AccountPolicy[],
  answers: readonly Answer[],
): Portion[][] {
  const groups = groupsOf(invoices, policies, answers);
  // An answer is about the bill as it was claimed. What has been credited since comes off last.
  const left = invoices.map(({ net }) => Math.max(0, net));
  for (const {
    places: [first = 0],
    credit,
  } of groups)
    left[first] = (left[first] ?? 0) + credit;

  const portions = invoices.map((): Portion[] => []);
  for (const policy of policies) {
    const { payerId } = policy;
    const estimates = estimate(policy, invoices, left);
    for (const group of groups) {
      const [own, room] = [estimates, left].map((all) =>
        group.places.map((place) => all[place] ?? 0),
      ) as [Cents[], Cents[]];
      const answer = group.answers.get(payerId);
      const parts = answer
        ? byAnswer(answer, group, total(own), room)
        : own.map((amount) => ({ amount, allowed: 0 }));
      group.places.forEach((place, index) => {
        const part = required(parts[index]);
        portions[place]?.push({ payerId, ...part });
        left[place] = (left[place] ?? 0) - part.amount;
      });
    }
  }

  for (const group of groups.filter(({ credit }) => credit > 0)) {
    const own = group.places.map((place) => required(invoices[place]));
    const after = lessCredit(
      group,
      own,
      group.places.flatMap((place) => portions[place] ?? []),
    );
    group.places.forEach((place, index) => (portions[place] = after[index] ?? []));
  }
  return portions;
}

const total = (amounts: readonly Cents[]): Cents => sumOf(amounts, (it) => it);

function groupsOf(
  invoices: readonly SharedInvoice[],
  policies: readonly AccountPolicy[],
  answers: readonly Answer[],
): Group[] {
  return [...groupBy(invoices, ({ group }) => group).values()].map((own) => {
    const byPayer = groupBy(answersOn(answers, own), ({ payerId }) => payerId);
    const answered = new Map([...byPayer].map(([payerId, theirs]) => [payerId, together(theirs)]));
    const [first] = policies.flatMap(({ payerId }) => answered.get(payerId) ?? []);
    const net = sumOf(own, (it) => Math.max(0, it.net));
    return {
      places: own.map((it) => invoices.indexOf(it)),
      net,
      answers: answered,
      credit: Math.max(0, (first?.claimTotal ?? 0) - net),
      laterTaken: 0,
    };
  });
}

function together(answers: readonly Answer[]): Answered {
  const adjusted = (group: string): Cents =>
    Math.max(
      0,
      sumOf(
        answers.flatMap((it) => it.adjustments),
        (it) => (it.group === group ? it.amount : 0),
      ),
    );
  return {
    claimTotal: sumOf(answers, (it) => it.claimTotal),
    estimate: sumOf(answers, (it) => it.estimate),
    paid: Math.max(
      0,
      sumOf(answers, (it) => it.paid),
    ),
    toNextParty: adjusted('PR') + sumOf(answers, (it) => it.passedOn),
    contractual: adjusted('CO'),
  };
}

/**
 * Of what reaches a payer, its payment counts first, then `PR`, then `CO`, and the rest stays open
 * with it. A charge that came after its claim is open with it as far as its policy covers that.
 */
function byAnswer(
  answer: Answered,
  group: Group,
  estimateNow: Cents,
  room: readonly Cents[],
): Omit<Portion, 'payerId'>[] {
  const later = Math.min(
    total(room),
    Math.max(0, group.net - answer.claimTotal - group.laterTaken),
  );
  const reach = total(room) - later;
  const [, passed = 0, allowed = 0] = fill(reach, [
    answer.paid,
    answer.toNextParty,
    answer.contractual,
  ]);
  const ofLater = Math.max(0, Math.min(later, estimateNow - answer.estimate));
  group.laterTaken += ofLater;

  const claimed = fill(reach - passed, room);
  const added = fill(
    ofLater,
    room.map((it, index) => it - (claimed[index] ?? 0)).reverse(),
  ).reverse();
  return fill(allowed, claimed).map((part, index) => ({
    amount: (claimed[index] ?? 0) + (added[index] ?? 0),
    allowed: part,
  }));
}

/** A credit after an answer takes what is open, then write-offs, then contractual allowances, then paid money. */
function lessCredit(
  { credit, net, answers }: Group,
  invoices: readonly SharedInvoice[],
  portions: readonly Portion[],
): Portion[][] {
  const payers = [...groupBy(portions, ({ payerId }) => payerId)].map(([payerId, own]) => ({
    payerId,
    amount: sumOf(own, ({ amount }) => amount),
    allowed: sumOf(own, ({ allowed }) => allowed),
  }));
  const patient = {
    payerId: null,
    amount: net + credit - sumOf(payers, ({ amount }) => amount),
    allowed: 0,
  };

  // At each step the patient comes first, and then the payers from last to first.
  const parties = [patient, ...payers.toReversed()].map((party) => {
    const own = invoices.flatMap(({ settled }) =>
      settled.filter(({ payerId }) => payerId === party.payerId),
    );
    const paid = Math.max(
      sumOf(own, (it) => it.paid),
      answers.get(party.payerId ?? '')?.paid ?? 0,
    );
    const [allowed = 0, money = 0, writtenOff = 0, open = 0] = fill(party.amount, [
      party.allowed,
      paid,
      sumOf(own, (it) => it.writtenOff),
      Infinity,
    ]);
    return { party, open, writtenOff, allowed, money };
  });
  let rest = credit;
  for (const step of ['open', 'writtenOff', 'allowed', 'money'] as const) {
    for (const { party, [step]: most } of parties) {
      const taken = Math.min(rest, most);
      party.amount -= taken;
      if (step === 'allowed') party.allowed -= taken;
      rest -= taken;
    }
  }

  let left = invoices.map((it) => Math.max(0, it.net));
  const byPayer = payers.map(({ payerId, amount, allowed }) => {
    const amounts = fill(amount, left);
    left = left.map((it, index) => it - (amounts[index] ?? 0));
    return fill(allowed, amounts).map((part, index) => ({
      payerId,
      amount: amounts[index] ?? 0,
      allowed: part,
    }));
  });
  return invoices.map((_, index) => byPayer.flatMap((parts) => parts[index] ?? []));
}
