import { reactive, shallowReactive } from 'vue';
import { read, sendOnce } from '@/graph/client';
import { asRefusal, type Refusal } from '@/graph/refusal';
import { inOneLine } from '@/locale/refusals';
import type { LabelOf } from '@/locale/translated';
import type { Action, Outcome, Preview } from './action';
import { entriesOf, type Problems, type Reading, readEntries, rowsIn } from './entries';
import type { Entries, Entry, Fields } from './field';

/** One attempt at an action, from the opening of its dialog until it is done or given up. */
export interface Form {
  action: Action;
  readonly fields: Fields;
  /** Those that are not yet right are undefined. */
  readonly values: Reading['values'];
  /** All that has been typed. */
  entries: Entries;
  problems: Problems;
  /** While there is one, the dialog shows it instead of the fields, and waits to be confirmed. */
  preview: Preview | null;
  refusal: Refusal | null;
  isSending: boolean;
  enter: (within: Entries, name: string, entry: Entry | undefined) => void;
  labelOf: LabelOf;
  /** Null unless it was done. */
  submit: () => Promise<Outcome | null>;
}

/** After these nobody knows whether it was done. */
const UNANSWERED = ['UNAVAILABLE', 'INTERNAL_SERVER_ERROR'];

export function startForm(action: Action): Form {
  const fieldsOf = (entries: Entries): Fields => action.fields?.(entries) ?? {};
  const reading = (): Reading => readEntries(form.fields, form.entries);
  let send = sendOnce();
  let mayHaveHappened = false;
  /** A second preview would find the first try's own work, so a retry goes without. */
  let isRetry = false;

  function enter(within: Entries, name: string, entry: Entry | undefined): void {
    within[name] = entry;
    isRetry = false;
    // What was wrong is judged again, and nothing else is found fault with until it is sent.
    const wrong = Object.keys(form.problems).filter((path) => form.problems[path]);
    if (wrong.length === 0) return;
    const { problems } = reading();
    for (const path of wrong) form.problems[path] = problems[path];
  }

  /** The graph names a field of a row as `lines.0.quantity`. */
  function labelOf(path: string): string | undefined {
    const [name = '', index, within = ''] = path.split('.');
    const field = form.fields[name];
    const row = rowsIn(form.entries[name])[Number(index)];
    return (row ? field?.rows?.fields(row)[within] : field)?.label;
  }

  function show(refusal: Refusal): void {
    // Bad input changed nothing, though a rejected import has used its key. After any other
    // failure a try may have got through, and only the same key makes every later one safe.
    mayHaveHappened ||= refusal.code !== 'BAD_USER_INPUT';
    if (!mayHaveHappened) send = sendOnce();
    // The person is asked to sign in, and then finds the dialog as they left it.
    if (refusal.code === 'UNAUTHENTICATED') return;
    if (!UNANSWERED.includes(refusal.code)) [form.preview, isRetry] = [null, false];
    const blamed = Object.keys(form.problems).find((path) => refusal.fields.includes(path));
    if (blamed && !action.advice) form.problems[blamed] = inOneLine(refusal, labelOf);
    else form.refusal = refusal;
  }

  async function submit(): Promise<Outcome | null> {
    if (form.isSending || form.preview?.isBlocked) return null;
    const { values, problems } = reading();
    form.problems = shallowReactive(problems);
    if (Object.values(problems).some(Boolean)) return null;
    Object.assign(form, { isSending: true, refusal: null });
    try {
      if (action.preview && !form.preview && !isRetry) {
        form.preview = await action.preview(values, read);
        if (form.preview) return null;
      }
      isRetry = !form.preview;
      const result = await action.run(values, send, form.preview);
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
    get fields() {
      return fieldsOf(form.entries);
    },
    get values() {
      return reading().values;
    },
    entries: reactive(entriesOf(fieldsOf, action.initial)),
    problems: shallowReactive<Problems>({}),
    preview: null,
    refusal: null,
    isSending: false,
    enter,
    labelOf,
    submit,
  });
  return form;
}
