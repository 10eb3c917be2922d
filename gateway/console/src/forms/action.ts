import type { VNode } from 'vue';
import type { Send } from '@/graph/client';
import { download } from '@/graph/files';
import type { Permission } from '@/sign-in/permissions';
import type { Entries, Fields, Initial, Values } from './field';

export type { Fields, Initial, Values };

/** A figure that is already in words. One that does not apply is left out by `&&`. */
export type Fact = { label: string; value: string; strong?: boolean } | false | null | undefined;

/** What will happen, shown before it is confirmed. */
export interface Preview {
  summary?: string;
  warnings?: (string | false | null | undefined)[];
  facts?: Fact[];
  /** For anything more, such as a table: `() => h(Component, props)`. */
  view?: () => VNode;
  isWide?: boolean;
  /** The confirming button's label, where the action's own would not do. */
  confirm?: string;
  /** It cannot be done as it stands, so there is nothing to confirm. */
  isBlocked?: boolean;
}

export interface Outcome {
  message?: string;
  /** Some of it failed, so the message stays until it is closed. */
  isPartial?: boolean;
  goTo?: string;
  /** A dialog to open in its place. */
  next?: Action;
}

interface Definition<Of extends Fields, Result, Shown extends Preview> {
  label: string;
  /** The dialog's heading, where the button's label leans on the row that it is in. */
  title?: string;
  permission?: Permission;
  /** False hides the button: the action does not apply to the thing as it now stands. */
  when?: boolean;
  tone?: 'primary' | 'danger';
  /** Shown above the fields. With no fields, preview or explanation, the button acts at once. */
  explanation?: string;
  /** Whom or what it is about, since the dialog covers the page. */
  facts?: Fact[];
  /** Called again as the person types, so one field may depend on another's entry. */
  fields?: (entries: Entries) => Of;
  /** Sums shown under the fields as they are typed. A value, in a row too, is undefined while it is wrong. */
  figures?(values: Partial<Values<Of>>): Fact[];
  /** The same, where the server has to be asked. It is called when the typing pauses. */
  liveFigures?(values: Partial<Values<Of>>, read: Send): Promise<Fact[]>;
  /** Room for a table. A dialog with rows has it already. */
  isWide?: boolean;
  initial?: { [Name in keyof NoInfer<Of>]?: Initial };
  /** Said while it runs, and after it has been refused. */
  pending?: string;
  advice?: string;
  /** It changes nothing, so there is nothing to announce or to read again. */
  isReadOnly?: boolean;
  /** Makes it two steps. Null means that there is nothing to confirm, and it is done at once. */
  preview?(values: Values<Of>, read: Send): Promise<Shown | null>;
  run(values: Values<Of>, send: Send, confirmed: Shown | null): Promise<Result>;
  outcome?(result: Result): Outcome;
}

/** Something that a person can do: its button, its dialog and its mutation. */
export type Action = Definition<Fields, unknown, Preview>;

export function action<Of extends Fields, Result, Shown extends Preview>(
  definition: Definition<Of, Result, Shown>,
): Action {
  return definition;
}

export function downloadAction(label: string, path: string, fileName: string): Action {
  return action({ label, isReadOnly: true, run: () => download(path, fileName) });
}
