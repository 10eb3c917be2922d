import { shallowReactive } from 'vue';
import { sendOnce } from '@/graph/client';
import { asRefusal, type Refusal } from '@/graph/refusal';
import { inOneLine } from '@/locale/refusals';
import type { Action, Fields, Initial, Outcome } from './action';
import { type Entry, type Field, isBlank } from './fields';
import { t } from './phrases';

/** One attempt at an action, from the opening of its dialog until it is done or given up. */
export interface Form {
  action: Action;
  fields: Fields;
  entries: Record<string, Entry>;
  problems: Record<string, string | undefined>;
  refusal: Refusal | null;
  isSending: boolean;
  check: (name: string) => unknown;
  /** Null unless it was done. */
  submit: () => Promise<Outcome | null>;
}

function entryOf(field: Field, initial: Initial): Entry {
  if (field.control === 'toggle') return initial === true;
  return typeof initial === 'object' ? (initial?.join('\n') ?? '') : String(initial ?? '');
}

export function startForm(action: Action): Form {
  const fields = action.fields?.() ?? {};
  const names = Object.keys(fields);
  const entries = Object.entries(fields).map(([name, field]): [string, Entry] => [
    name,
    entryOf(field, action.initial?.[name]),
  ]);
  let send = sendOnce();
  let mayHaveHappened = false;

  function check(name: string): unknown {
    const [field, entry] = [fields[name], form.entries[name]];
    const result = field?.schema.safeParse(entry);
    form.problems[name] =
      isBlank(entry) && !field?.isOptional ? t('required') : result?.error?.issues[0]?.message;
    return result?.data;
  }

  function show(refusal: Refusal): void {
    // Bad input changed nothing, though a rejected import has used its key. After any other
    // failure a try may have got through, and only the same key makes every later one safe.
    mayHaveHappened ||= refusal.code !== 'BAD_USER_INPUT';
    if (!mayHaveHappened) send = sendOnce();
    const blamed = names.find((name) => refusal.fields.includes(name));
    if (blamed && !action.advice) form.problems[blamed] = inOneLine(refusal);
    else form.refusal = refusal;
  }

  async function submit(): Promise<Outcome | null> {
    if (form.isSending) return null;
    const values = Object.fromEntries(names.map((name) => [name, check(name)]));
    if (Object.values(form.problems).some(Boolean)) return null;
    Object.assign(form, { isSending: true, refusal: null });
    try {
      const result = await action.run(values, send);
      return action.outcome?.(result) ?? {};
    } catch (error) {
      show(asRefusal(error));
      return null;
    } finally {
      form.isSending = false;
    }
  }

  const form: Form = shallowReactive({
    action,
    fields,
    entries: shallowReactive(Object.fromEntries(entries)),
    problems: shallowReactive<Form['problems']>({}),
    refusal: null,
    isSending: false,
    check,
    submit,
  });
  return form;
}
