import { i18n, type Locale, locales, useLocale } from './i18n';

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

/** Hands a topic's texts to i18next when its chunk loads, with keys and placeholders typed. */
export function defineTexts<const E extends Entries>(namespace: string, entries: E): Texts<E> {
  for (const [key, entry] of Object.entries(entries)) {
    for (const locale of locales) {
      const text = entry[locale];
      const forms =
        typeof text === 'string'
          ? { [key]: text }
          : { [`${key}_one`]: text.one, [`${key}_other`]: text.other };
      i18n.addResources(locale, namespace, forms);
    }
  }
  return {
    t: (key, ...[values]) => i18n.t(key as string, { ...(values as object), ns: namespace }),
    has: (key): key is keyof E & string => Object.hasOwn(entries, key),
  };
}

export function useTexts<E extends Entries>(texts: Texts<E>): Translate<E> {
  useLocale();
  return texts.t;
}
