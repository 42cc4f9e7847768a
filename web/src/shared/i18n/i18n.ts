import i18next from 'i18next';
import LanguageDetector from 'i18next-browser-languagedetector';
import { initReactI18next, useTranslation } from 'react-i18next';

export const locales = ['vi', 'en'] as const;
export type Locale = (typeof locales)[number];

/** Each language under its own name, so that a lost reader can find theirs. */
export const localeNames: Record<Locale, string> = { vi: 'Tiếng Việt', en: 'English' };

const storageKey = 'tiem.locale';

export const i18n = i18next.createInstance();

export const currentLocale = (): Locale => (i18n.language === 'en' ? 'en' : 'vi');

i18n.on('languageChanged', () => {
  if (typeof document !== 'undefined') document.documentElement.lang = currentLocale();
});

i18n
  .use(LanguageDetector)
  .use(initReactI18next)
  .init({
    resources: {},
    initAsync: false,
    supportedLngs: locales,
    fallbackLng: 'vi',
    keySeparator: false,
    nsSeparator: false,
    interpolation: { escapeValue: false }, // React escapes.
    detection: {
      order: ['localStorage', 'navigator'],
      lookupLocalStorage: storageKey,
      convertDetectedLanguage: (tag) => tag.replace(/-.*/, ''),
      caches: [], // Only a choice is stored; until then the browser's setting leads.
    },
  });

export const hasChosenLocale = () => localStorage.getItem(storageKey) !== null;

export function chooseLocale(locale: Locale) {
  localStorage.setItem(storageKey, locale);
  return i18n.changeLanguage(locale);
}

/** The page's language. The caller renders again when it changes. */
export function useLocale(): Locale {
  useTranslation();
  return currentLocale();
}
