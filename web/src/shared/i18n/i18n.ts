import { useSyncExternalStore } from 'react';

export const locales = ['vi', 'en'] as const;
export type Locale = (typeof locales)[number];

/** Each language under its own name, so that a lost reader can find theirs. */
export const localeNames: Record<Locale, string> = { vi: 'Tiếng Việt', en: 'English' };

const storageKey = 'tiem.locale';

const storedChoice = () => localStorage.getItem(storageKey);

/** The first of these language tags that the app speaks, or else Vietnamese. */
export const firstSpoken = (tags: readonly (string | null)[]): Locale =>
  tags.flatMap((tag) => locales.filter((known) => known === tag?.toLowerCase().split('-')[0]))[0] ??
  'vi';

let current: Locale = 'vi';
const listeners = new Set<() => void>();

export const currentLocale = () => current;

export function setLocale(locale: Locale) {
  current = locale;
  if (typeof document !== 'undefined') document.documentElement.lang = locale;
  for (const listener of listeners) listener();
}

// Only a choice is stored; until then the browser's setting leads.
if (typeof document !== 'undefined') {
  setLocale(firstSpoken([storedChoice(), ...navigator.languages, navigator.language]));
}

export const hasChosenLocale = () => storedChoice() !== null;

export function chooseLocale(locale: Locale) {
  localStorage.setItem(storageKey, locale);
  setLocale(locale);
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The page's language. The caller renders again when it changes. */
export const useLocale = () => useSyncExternalStore(subscribe, currentLocale, currentLocale);
