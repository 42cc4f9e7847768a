import { queryOptions, useQuery } from '@tanstack/react-query';
import { constant } from '../data/query-client';
import { type Locale, useLocale } from '../i18n/i18n';
import type { Localized } from '../i18n/texts';

export interface ColumnWords extends Localized {
  /**
   * How a value is written. `hidden` names the column and leaves its value out. Without this,
   * a value is written as it is, as yes or no, or by `values`.
   */
  as?: 'money' | 'phone' | 'day' | 'instant' | 'permission' | 'module' | 'role' | 'hidden';
  values?: Record<string, Localized>;
}

/** What a module's tables and columns are called in the logs. Columns without words are not shown. */
export interface Vocabulary {
  /** Each reads after a verb: "Changed" + "a service". */
  tables: Record<string, Localized>;
  /** By `column`, or by `table.column` where it means something else there. Shown in this order. */
  columns: Record<string, ColumnWords>;
  /** By table, for an entry's label that the database wrote in Vietnamese. */
  labels?: Record<string, (label: string, locale: Locale) => string>;
  /** Its mail templates, for the e-mail log. */
  mails?: Record<string, Localized>;
}

export type VocabularyLoader = () => Promise<{ default: Vocabulary }>;

let loaders: VocabularyLoader[] = [];

export function registerVocabularies(all: VocabularyLoader[]) {
  loaders = all;
}

const vocabularyQuery = queryOptions({
  queryKey: ['vocabulary'],
  async queryFn(): Promise<Vocabulary> {
    const modules = (await Promise.all(loaders.map((load) => load()))).map((m) => m.default);
    return {
      tables: Object.assign({}, ...modules.map(({ tables }) => tables)),
      columns: Object.assign({}, ...modules.map(({ columns }) => columns)),
      labels: Object.assign({}, ...modules.map(({ labels }) => labels)),
      mails: Object.assign({}, ...modules.map(({ mails }) => mails)),
    };
  },
  ...constant,
});

/** The words of all modules. Empty until they arrive. */
export function useWording() {
  const { data: vocabulary = { tables: {}, columns: {} } } = useQuery(vocabularyQuery);
  return { vocabulary, locale: useLocale() };
}
