import { currentLocale, type Locale, useLocale } from './i18n';

/** One text in every language. Leaving a language out is a type error. */
export type Localized = Record<Locale, string>;

type Plural = { one: string; other: string };
type Entries = Record<string, Record<Locale, string | Plural>>;

type Placeholders<Text> = Text extends `${string}{{${infer Name}}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : Text extends Plural
    ? 'count' | Placeholders<Text['other']>
    : never;

type Values<Text> = [Placeholders<Text>] extends [never]
  ? []
  : [values: Record<Placeholders<Text>, string | number>];

export type Translate<E extends Entries> = <Key extends keyof E & string>(
  key: Key,
  ...values: Values<E[Key][Locale]>
) => string;

export interface Texts<E extends Entries> {
  /** For code outside components. Components take it from `useTexts`. */
  t: Translate<E>;
  has: (key: string) => key is keyof E & string;
}

type Filling = Record<string, string | number | undefined>;

function write(entry: Entries[string], values: Filling = {}) {
  const text = entry[currentLocale()];
  // English has a form for exactly one, and Vietnamese has no plural.
  const form =
    typeof text === 'string' ? text : text[Math.abs(Number(values.count)) === 1 ? 'one' : 'other'];
  return form.replace(/\{\{(\w+)\}\}/g, (_, name: string) => String(values[name] ?? ''));
}

/** A topic's texts, with keys and placeholders typed. They load with the chunk that imports them. */
export function defineTexts<const E extends Entries>(entries: E): Texts<E> {
  const has = (key: string): key is keyof E & string => Object.hasOwn(entries, key);
  return {
    // A key built from a value that is newer than this build shows as itself, and breaks no page.
    t: (key, ...[values]) => (has(key) ? write(entries[key] as E[string], values) : key),
    has,
  };
}

export function useTexts<E extends Entries>(texts: Texts<E>): Translate<E> {
  useLocale();
  return texts.t;
}
