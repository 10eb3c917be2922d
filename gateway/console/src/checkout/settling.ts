// The desk's one dialog: lines, tenders and change, and then the papers to hand over.
import { h } from 'vue';
import { chargeCodeField } from '@/catalogue/lookups';
import { type Action, action, downloadAction, type Fact } from '@/forms/action';
import ActionButtons from '@/forms/ActionButtons.vue';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { isStanding } from '@/invoices/invoice';
import { isPositive, joined, money, patientName } from '@/locale/format';
import { term } from '@/locale/terms';
import { tenderDetails } from '@/payments/taking';
import { useViewer } from '@/sign-in/viewer';
import { t } from './phrases';

type Sums = api.SettlementPreviewQuery['admissionSettlePreview'];
type Visit = api.StayRowFragment & { runningBill?: { total: string; toCollect: string } | null };

const METHODS = Object.values(api.PaymentMethod).filter((method) => method !== 'INSURANCE');

function factsOf({ total, insurerDue, due, tendered, change, remaining }: Sums): Fact[] {
  const ifAny = (label: string, amount: string, strong = false): Fact =>
    isPositive(amount) && { label, value: money(amount), strong };
  return [
    total !== due && { label: t('wholeBill'), value: money(total) },
    ifAny(t('insurerDue'), insurerDue),
    { label: t('due'), value: money(due), strong: true },
    ifAny(t('tendered'), tendered),
    ifAny(t('change'), change, true),
    isPositive(tendered) && ifAny(t('remaining'), remaining, true),
  ];
}

/** Of the whole visit, since the money goes to its oldest invoice first. */
function papers({ admissionSettle }: api.SettleMutation, sums: Sums | undefined): Action {
  const invoices = admissionSettle.admission?.invoices?.filter(isStanding) ?? [];
  const own = invoices
    .flatMap(({ allocations }) => allocations?.map(({ payment }) => payment) ?? [])
    .filter(({ belongsTo, status }) => !belongsTo && status !== 'FAILED');
  const payments = new Map(own.map((payment) => [payment.id, payment]));
  const actions = [
    ...[...payments.values()].map(({ number, method, amount, currency, pdfPath }) =>
      downloadAction(
        t('receiptOf', { what: joined([term(method), money(amount, currency), number]) }),
        pdfPath,
        `${number}.pdf`,
      ),
    ),
    ...invoices.map(({ number, pdfPath }) =>
      downloadAction(t('invoiceOf', { number: number ?? '' }), pdfPath, `${number}.pdf`),
    ),
  ];
  return action({
    label: t('receipts'),
    isReadOnly: true,
    preview: () =>
      Promise.resolve({
        facts: sums && factsOf(sums),
        view: () => h(ActionButtons, { actions }),
        isBlocked: true,
      }),
    run: () => Promise.resolve(),
  });
}

export function settle(visit: Visit): Action {
  const { id: admissionId, status, type, readyForDischarge, runningBill } = visit;
  const isOpenVisit = status === 'ACTIVE' && type === 'AMBULATORY';
  const owes = isPositive(runningBill?.toCollect ?? '0');
  const hasLines = isPositive(runningBill?.total ?? '0');
  /** What the person was last shown, and so has told the patient. */
  let shown: Sums | undefined;
  /** What they sent it on. Figures that come back later may already count its own lines. */
  let agreed: Sums | undefined;

  async function sumsOf(input: Omit<api.SettlementInput, 'admissionId'>): Promise<Sums> {
    const answer = await read(api.SettlementPreview, { input: { admissionId, ...input } });
    return (shown = answer.admissionSettlePreview);
  }

  return action({
    label: t('settle'),
    title: joined([t('settle'), patientName(visit.patient)]),
    permission: 'payment:record',
    tone: 'primary',
    when:
      useViewer().may('invoice:create') &&
      (isOpenVisit || (owes && (status === 'DISCHARGED' || readyForDischarge))),
    fields: () => ({
      lines: field.rows(
        t('lines'),
        () => ({ chargeCode: chargeCodeField(), quantity: field.quantity() }),
        { least: 0, initial: { quantity: 1 } },
      ),
      tenders: field.hinted(
        field.rows(
          t('tenders'),
          ({ method }) => ({
            method: field.choice(t('method'), METHODS),
            amount: field.optional(field.amount(t('amount'))),
            cardLast4: field.onlyIf(method === 'CARD', {
              ...tenderDetails().cardLast4,
              label: t('lastDigits'),
            }),
            transactionId: field.onlyIf(Boolean(method) && method !== 'CASH', {
              ...tenderDetails().transactionId,
              label: t('reference'),
            }),
          }),
          { least: 0, most: 10, addLabel: t('addTender') },
        ),
        t('tendersHint'),
      ),
    }),
    initial: { lines: owes ? [] : [{ quantity: 1 }], tenders: [{}] },
    async liveFigures({ lines = [], tenders = [] }) {
      const isWhole = (row: object): boolean => !Object.values(row).includes(undefined);
      const input = {
        lines: lines.filter((line) => isWhole(line) && line.chargeCode),
        tenders: tenders.filter(isWhole),
      };
      return hasLines || input.lines.length > 0 ? factsOf(await sumsOf(input)) : [];
    },
    /** Only for somebody who was quicker than the figures, or if the bill has changed under them. */
    async preview(input) {
      const before = JSON.stringify(shown);
      agreed = await sumsOf(input);
      return before === JSON.stringify(agreed) ? null : { facts: factsOf(agreed) };
    },
    run: (input, send) =>
      send(api.Settle, { input: { admissionId, ...input }, expectedDue: agreed?.due }),
    outcome: (result) => ({ next: papers(result, agreed) }),
  });
}
