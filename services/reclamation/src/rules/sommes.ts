// The JSON amounts of a réclamation. What cannot be read is refused by its path, never taken for zero.
import * as input from '@wardledger/platform/input';
import { type Cents, MAX_CENTS, sumOf } from '@wardledger/platform/money';
import { readNumber } from '@wardledger/platform/tables';
import { z } from 'zod';
import type { Somme } from '../tables/reclamations.js';

const MAX_DETAILS = 100;

const UNREADABLE = 'must be an amount in euros, such as 1234.56 or "1 234,56"';
const IN_EUROS = /^([+-]?(?:\d+|\d{1,3}(?:[\s.,'’]\d{3})+)(?:[.,]\d+)?)\s?(?:€|EUR)?$/;

const montant = z
  .union([z.number(), z.string().max(40, UNREADABLE)], UNREADABLE)
  .transform((value, context): unknown => {
    if (typeof value === 'number') return value;
    const number = readNumber(IN_EUROS.exec(value.trim())?.[1] ?? '', null);
    if ('plain' in number) return number.plain;
    context.addIssue(/^\d+[.,]\d{3}$/.test(value) ? number.fault : UNREADABLE);
    return z.NEVER;
  })
  .pipe(input.price);

/**
 * A detail may have other keys, such as `type`. A nested value is refused, because an amount inside
 * it would go unbilled.
 */
const label = z.union(
  [input.anyText(500), z.number(), z.boolean(), z.null()],
  'is not part of an amount, which has "montant" or "details"',
);

/** Checks the raw value, because that is what is stored, and zod skips a `__proto__` key. */
const plainKeys = z.unknown().superRefine((value, context) => {
  const keys = Object.keys(Object(value) as object);
  if (!keys.every(input.isStorable)) context.addIssue('must not hold NUL or broken Unicode');
  if (keys.includes('__proto__')) context.addIssue('must not have the key "__proto__"');
});

const details = z
  .array(
    plainKeys.pipe(z.object({ montant }, 'must be { year, montant }').catchall(label)),
    'must be a list of { year, montant }',
  )
  .max(MAX_DETAILS, `must have at most ${MAX_DETAILS} entries`)
  .refine((all) => sumOf(all, (it) => it.montant) <= MAX_CENTS, {
    error: 'must add up to at most ten digits',
    when: ({ issues }) => issues.length === 0,
  });

const described = plainKeys
  .pipe(z.object({ montant: montant.nullish(), details: details.nullish() }).catchall(label))
  .refine((it) => it.montant != null || it.details != null, 'must have "montant" or "details"');

interface Parts {
  montant?: Cents | null;
  details?: { montant: Cents }[] | null;
}

function shapeOf(value: unknown): z.ZodType<Parts> {
  if (Array.isArray(value)) return details.transform((details) => ({ details }));
  return typeof value === 'object' ? described : montant.transform((montant) => ({ montant }));
}

export const somme: z.ZodType<Somme> = z.unknown().transform((asGiven, context) => {
  const { data, error } = shapeOf(asGiven).safeParse(asGiven);
  if (!data) {
    for (const { path, message } of error.issues)
      context.addIssue({ code: 'custom', path, message });
    return z.NEVER;
  }
  const stated = data.montant ?? null;
  const total = data.details?.length ? sumOf(data.details, (it) => it.montant) : (stated ?? 0);
  return { total, contradicted: stated === total ? null : stated, asGiven };
});

/** The amounts of a réclamation, as an input gives them. */
export const amountFields = {
  montantAttendu: input.price.nullish(),
  degrevement: somme.nullish(),
  interetMoratoire: somme.nullish(),
  incidenceCfe: somme.nullish(),
};
