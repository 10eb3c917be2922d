import { ref, watch, watchEffect } from 'vue';

export const LANGUAGES = { en: 'English', es: 'Español', fr: 'Français' } as const;

export type Language = keyof typeof LANGUAGES;

/** The three are written side by side, so a missing translation does not compile. */
export type Phrase = readonly [en: string, es: string, fr: string];

export type Translate<Key> = (key: Key, values?: Record<string, string | number>) => string;

const STORED_AS = 'wardledger.language';
const POSITION = { en: 0, es: 1, fr: 2 } as const;

const isLanguage = (code: string | undefined): code is Language =>
  Object.hasOwn(LANGUAGES, code ?? '');

export const language = ref<Language>(
  [localStorage.getItem(STORED_AS), ...navigator.languages]
    .map((tag) => tag?.slice(0, 2))
    .find(isLanguage) ?? 'en',
);

watch(language, (chosen) => localStorage.setItem(STORED_AS, chosen));
watchEffect(() => (document.documentElement.lang = language.value));

export function say(phrase: Phrase, values: Record<string, string | number> = {}): string {
  return phrase[POSITION[language.value]].replace(/\{(\w+)\}/g, (_, name: string) =>
    String(values[name] ?? ''),
  );
}

export function phrases<Key extends string>(table: Record<Key, Phrase>): Translate<Key> {
  return (key, values) => say(table[key], values);
}
