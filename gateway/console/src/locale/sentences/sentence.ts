/**
 * A sentence exactly as the server writes it, with a name for each value in it, and the same in
 * Spanish and French. A fourth wording is for English readers, where the server's names an operation.
 */
export type Sentence = readonly [server: string, es: string, fr: string, en?: string];

export interface Match {
  sentence: Sentence;
  values: Record<string, string>;
}

const VALUE = /\{(\w+)\}/g;

/** A longer text is somebody's data, and would be slow to match. */
const MAX_LENGTH = 1000;

const wordsIn = ([server]: Sentence): number => server.replace(VALUE, '').length;

function patternOf([server]: Sentence): RegExp {
  const source = server
    .split(VALUE)
    .map((part, index) =>
      index % 2 === 1 ? `(?<${part}>.+?)` : part.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'),
    );
  return new RegExp(`^${source.join('')}$`);
}

/** Finds which sentence a text is. Of two that fit, the one with more words of its own wins. */
export function matcherOf(sentences: readonly Sentence[]): (text: string) => Match | undefined {
  let patterns: [RegExp, Sentence][] | undefined;
  return (text) => {
    if (text.length > MAX_LENGTH) return undefined;
    patterns ??= sentences
      .toSorted((left, right) => wordsIn(right) - wordsIn(left))
      .map((sentence) => [patternOf(sentence), sentence]);
    for (const [pattern, sentence] of patterns) {
      const found = pattern.exec(text);
      if (found) return { sentence, values: { ...found.groups } };
    }
    return undefined;
  };
}
