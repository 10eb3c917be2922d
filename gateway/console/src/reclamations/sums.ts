// A recovered sum is JSON in the graph: one amount, or an amount for each year.
import { z } from 'zod';
import { type Field, optional } from '@/forms/fields';
import { t } from './phrases';

const montant = z.union([z.number(), z.string()]);
const years = z.array(z.object({ year: montant.nullish(), montant }));

const stored = z.union([
  years,
  z.object({ details: years.min(1) }).transform(({ details }) => details),
  z.object({ montant }).transform((sum) => [sum]),
  montant.transform((value) => [{ montant: value }]),
]);

const LINE = /^(?:(\d{4})\s*:\s*)?(\d[\d\s]*(?:[.,]\d{1,2})?)$/;

/** As a person types it: "2024: 1500" on each line. */
export function sumText(sum: unknown): string {
  const parts: z.infer<typeof years> = stored.safeParse(sum).data ?? [];
  return parts.map(({ year, montant }) => (year ? `${year}: ${montant}` : montant)).join('\n');
}

export function sumField(label: string): Field {
  const schema = z.string().transform((entry, context) => {
    const lines = entry
      .trim()
      .split(/\s*\n\s*/)
      .map((line) => LINE.exec(line));
    const details = lines.map((line) => ({
      year: Number(line?.[1]),
      montant: line?.[2]?.replace(/\s/g, '').replace(',', '.'),
    }));
    if (details.every(({ year }) => year)) return { details };
    if (details.length === 1 && details[0]?.montant) return details[0].montant;
    context.addIssue(t('sumHint'));
    return z.NEVER;
  });
  return optional<unknown>({ control: 'textarea', label, schema, hint: t('sumHint') });
}
