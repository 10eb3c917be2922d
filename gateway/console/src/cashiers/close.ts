import { shallowRef } from 'vue';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { somethingChanged } from '@/graph/freshness';
import { asRefusal } from '@/graph/refusal';
import { day, joined, money } from '@/locale/format';
import { term } from '@/locale/terms';
import { isZero, sumOf } from '@/reports/sums';
import type { Column } from '@/tables/column';
import { t } from './phrases';

type Till = api.CashierTillQuery['cashierTill'];
type Counted = Partial<Record<string, string | null>>;

export function overOrShort(difference: string): string {
  if (isZero(difference)) return t('balanced');
  return t(difference.startsWith('-') ? 'short' : 'over', {
    amount: money(difference.replace('-', '')),
  });
}

const toCount = ({ lines }: Till): Till['lines'] =>
  lines.filter((it) => it.method === 'CASH' || !isZero(it.expected));

/**
 * A field for each method. What is expected is as the dialog opened, so a payment meanwhile is
 * refused, not taken for a surplus. The dialog then keeps the counts, beside the new amounts.
 */
export function closeDay(till: Till, isOwn: boolean): Action {
  const { userId, date, canClose, lastFloat, closes } = till;
  const lines = shallowRef(toCount(till));

  async function catchUp(error: unknown): Promise<never> {
    if (asRefusal(error).reason === 'TILL_CHANGED') {
      lines.value = toCount((await read(api.CashierTill, { date, userId })).cashierTill);
      somethingChanged();
    }
    throw error;
  }

  function differences(counted: Counted): { label: string; value: string; isOff: boolean }[] {
    return lines.value.flatMap(({ method, expected }) => {
      const [found, float] = [counted[method], method === 'CASH' ? counted.openingFloat : '0'];
      if (!found || !float) return [];
      const difference = sumOf([found, -Number(float), -Number(expected)], (it) => it);
      return { label: term(method), value: overOrShort(difference), isOff: !isZero(difference) };
    });
  }

  const countOf = ({ method, expected }: Till['lines'][number]): field.Field<string | null> =>
    method === 'CASH'
      ? field.hinted(field.price(t('cashCounted')), t('cashHint', { amount: money(expected) }))
      : field.hinted(
          field.optional(
            field.amount(term(method), Number(expected) < 0 ? 'negative' : 'notNegative'),
          ),
          t('methodHint', { amount: money(expected) }),
        );

  return action({
    label: t(canClose || closes.length === 0 ? 'closeDay' : 'countAgain'),
    title: t('closeOf', { day: day(date) }),
    permission: isOwn ? 'till:close' : 'till:close-any',
    when: canClose || closes.length > 0,
    tone: canClose ? 'primary' : undefined,
    explanation: closes.length > 0 ? t('sinceClose') : undefined,
    fields: (): Record<string, field.Field<string | null>> => ({
      openingFloat: field.hinted(field.price(t('float')), t('floatHint')),
      ...Object.fromEntries(lines.value.map((it) => [it.method, countOf(it)])),
      reason: field.hinted(field.optional(field.reason()), t('reasonHint')),
    }),
    initial: { openingFloat: lastFloat },
    figures: differences,
    preview(counted) {
      const facts = differences(counted);
      // With no reason the server refuses it at once, beside that field.
      const lacksReason = !counted.reason && facts.some((it) => it.isOff);
      return Promise.resolve(
        lacksReason ? null : { summary: t('closeEffect'), facts, confirm: t('confirmClose') },
      );
    },
    run: (counted, send) =>
      send(api.CashierDayClose, {
        input: {
          userId,
          date,
          openingFloat: counted.openingFloat,
          reason: counted.reason,
          counts: lines.value.map(({ method, expected }) => ({
            method,
            expected,
            counted: counted[method],
          })),
        },
      }).catch(catchUp),
    outcome: ({ cashierDayClose }) => ({
      message: t('closed', { result: overOrShort(cashierDayClose.cashDifference) }),
    }),
  });
}

export function closeColumns(): Column<api.CountedTillFragment>[] {
  const cashOf = ({ counts }: api.CountedTillFragment): (typeof counts)[number] | undefined =>
    counts.find((it) => it.method === 'CASH');
  return [
    {
      label: t('closedAt'),
      time: (it) => it.closedAt,
      note: (it) => it.closedByName !== it.name && t('closedBy', { name: it.closedByName }),
    },
    { label: t('cashExpected'), money: (it) => cashOf(it)?.expected },
    { label: t('cashFound'), money: (it) => cashOf(it)?.counted },
    { label: t('difference'), money: (it) => it.cashDifference, strong: true },
    {
      label: t('otherMethods'),
      text: ({ counts }) =>
        joined(
          counts
            .filter((it) => it.method !== 'CASH')
            .map(({ method, expected, counted, difference }) =>
              t('methodResult', {
                method: term(method),
                amount: money(expected),
                result: counted === null ? t('unchecked') : overOrShort(difference),
              }),
            ),
        ),
    },
    { label: t('reason'), text: (it) => it.reason },
  ];
}
