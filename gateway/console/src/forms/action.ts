import type { Send } from '@/graph/client';
import { download } from '@/graph/files';
import type { Permission } from '@/sign-in/permissions';
import type { Field } from './fields';

export type Fields = Record<string, Field>;

export type Values<Of extends Fields> = {
  [Name in keyof Of]: Of[Name] extends Field<infer Value> ? Value : never;
};

export type Initial = string | number | boolean | readonly string[] | null | undefined;

export interface Outcome {
  message?: string;
  /** Some of it failed, so the message stays until it is closed. */
  isPartial?: boolean;
  goTo?: string;
}

interface Definition<Of extends Fields, Result> {
  label: string;
  /** The dialog's heading, where the button's label leans on the row that it is in. */
  title?: string;
  permission?: Permission;
  /** False hides the button: the action does not apply to the thing as it now stands. */
  when?: boolean;
  tone?: 'primary' | 'danger';
  /** Shown above the fields. With neither this nor fields, the button acts at once. */
  explanation?: string;
  /** A function, so that a table builds no schema for the dialogs that nobody opens. */
  fields?: () => Of;
  initial?: { [Name in keyof NoInfer<Of>]?: Initial };
  /** Said while it runs, and after it has been refused. */
  pending?: string;
  advice?: string;
  /** It changes nothing, so there is nothing to announce or to read again. */
  isReadOnly?: boolean;
  run(values: Values<Of>, send: Send): Promise<Result>;
  outcome?(result: Result): Outcome;
}

/** Something that a person can do: its button, its dialog and its mutation. */
export type Action = Definition<Fields, unknown>;

export function action<Of extends Fields, Result>(definition: Definition<Of, Result>): Action {
  return definition;
}

export function downloadAction(label: string, path: string, fileName: string): Action {
  return action({ label, isReadOnly: true, run: () => download(path, fileName) });
}
