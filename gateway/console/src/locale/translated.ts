import { day, money, number, time } from './format';
import { language, type Phrase, say } from './language';
import { FIELDS, type Match, matcherOf, SENTENCES } from './sentences';
import { looseTerm } from './terms';
import { WORDS } from './words';

/** The label of a field that the graph names, where a dialog has one. */
export type LabelOf = (field: string) => string | undefined;

const OF_FIELD: Phrase = ['{field} {fault}', '{field}: {fault}', '{field} : {fault}'];

/** A name such as "St. Mary" splits its sentence in two. */
const MOST_PIECES = 4;

const [sentenceIn, faultIn] = [matcherOf(SENTENCES), matcherOf(FIELDS)];

const isDecimal = (value: string): boolean => /^-?\d+(\.\d+)?$/.test(value);

function termOf(value: string): string {
  const word = looseTerm(value.toUpperCase());
  return word === value.toUpperCase() ? value : word;
}

function labelFor(field: string, labelOf?: LabelOf): string {
  const word = Object.hasOwn(WORDS, field) && say(WORDS[field as keyof typeof WORDS]);
  return labelOf?.(field) ?? (word || field);
}

/** A value's name, less any digit at its end, says how it is written. */
const WRITERS: Partial<Record<string, (value: string, labelOf?: LabelOf) => string>> = {
  amount: (value) => (isDecimal(value) ? money(value) : value),
  euros: (value) => (isDecimal(value) ? money(value, 'EUR') : value),
  count: (value) => (isDecimal(value) ? number(value) : value),
  day: (value) => (/^\d{4}-\d\d-\d\d$/.test(value) ? day(value) : value),
  time: (value) => (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) ? time(value) : value),
  status: termOf,
  statuses: (values) => values.split(', ').map(termOf).join(', '),
  field: labelFor,
  fields: (names, labelOf) =>
    names
      .split(/, | and /)
      .map((name) => labelFor(name, labelOf))
      .join(', '),
  said: translated,
};

/** Fills a phrase with values as the server writes them, such as `1500.00` or `2026-01-05`. */
export function sayWith(phrase: Phrase, values: Record<string, string>, labelOf?: LabelOf): string {
  const written = Object.entries(values).map(([name, value]): [string, string] => [
    name,
    WRITERS[name.replace(/\d$/, '')]?.(value, labelOf) ?? value,
  ]);
  return say(phrase, Object.fromEntries(written));
}

function reworded({ sentence: [server, es, fr, en], values }: Match, labelOf?: LabelOf): string {
  return language.value === 'en' && !en
    ? say([server, es, fr], values)
    : sayWith([en ?? server, es, fr], values, labelOf);
}

/** The graph says "amount must be above zero; reason must not be blank." */
function faultsOfFields(text: string, labelOf?: LabelOf): string | undefined {
  const faults = text
    .replace(/\.$/, '')
    .split('; ')
    .map((part) => {
      const alone = faultIn(part);
      if (alone) return reworded(alone);
      const [field = ''] = part.split(' ', 1);
      const fault = faultIn(part.slice(field.length + 1));
      return fault && say(OF_FIELD, { field: labelFor(field, labelOf), fault: reworded(fault) });
    });
  return faults.every(Boolean) ? faults.join('. ') + (text.endsWith('.') ? '.' : '') : undefined;
}

function oneSentence(text: string, labelOf?: LabelOf): string | undefined {
  const match = sentenceIn(text);
  if (match) return reworded(match, labelOf);
  return language.value === 'en' ? undefined : faultsOfFields(text, labelOf);
}

function oneLine(line: string, labelOf?: LabelOf): string {
  const pieces = line.split(/(?<=\.) /);
  const said: string[] = [];
  while (pieces.length > 0) {
    let [taken, words] = [0, undefined as string | undefined];
    while (words === undefined && taken < Math.min(MOST_PIECES, pieces.length)) {
      // A sentence that is known by itself is never part of the unknown one before it.
      if (taken > 0 && isWhole(pieces[taken] ?? '')) break;
      words = oneSentence(pieces.slice(0, ++taken).join(' '), labelOf);
    }
    said.push(words ?? pieces[0] ?? '');
    pieces.splice(0, words === undefined ? 1 : taken);
  }
  return said.join(' ');
}

const isWhole = (piece: string): boolean => /^[A-Z]/.test(sentenceIn(piece)?.sentence[0] ?? '');

/** What the server said, in the reader's language. A sentence that is not known stays as it is. */
export function translated(text: string, labelOf?: LabelOf): string {
  return text
    .split('\n')
    .map((line) => oneLine(line, labelOf))
    .join('\n');
}
