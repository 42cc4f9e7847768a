import { formatMoney } from '../format/money';
import { currentLocale } from '../i18n/i18n';
import type { Localized } from '../i18n/texts';
import type { ErrorKind } from './app-error';
import { toAppError } from './to-app-error';

/** A module's texts for the keys that its SQL and functions raise. */
export type ErrorTexts = Record<string, Localized>;
export type ErrorTextsLoader = () => Promise<{ default: ErrorTexts }>;

const kindTexts: Record<ErrorKind, Localized> = {
  offline: {
    vi: 'Mất kết nối. Hãy kiểm tra mạng rồi thử lại.',
    en: 'The connection was lost. Check your network and try again.',
  },
  signed_out: {
    vi: 'Phiên đăng nhập đã hết hạn. Hãy đăng nhập lại.',
    en: 'Your session has ended. Please sign in again.',
  },
  refused: { vi: 'Bạn không có quyền làm việc này.', en: 'You are not allowed to do this.' },
  not_found: { vi: 'Mục này không còn tồn tại.', en: 'This no longer exists.' },
  conflict: {
    vi: 'Thay đổi này trùng hoặc mâu thuẫn với dữ liệu đã có.',
    en: 'This clashes with something that is already saved.',
  },
  invalid: { vi: 'Thông tin này chưa hợp lệ.', en: 'This is not valid.' },
  too_many: {
    vi: 'Bạn đã thử quá nhiều lần. Hãy đợi một lát.',
    en: 'Too many attempts. Please wait a moment.',
  },
  too_slow: {
    vi: 'Việc này mất quá nhiều thời gian nên đã bị dừng. Chưa có gì thay đổi.',
    en: 'This took too long and was stopped. Nothing has changed.',
  },
  unexpected: {
    vi: 'Hệ thống gặp sự cố. Hãy thử lại sau ít phút.',
    en: 'Something went wrong on our side. Please try again shortly.',
  },
};

const loaded = new Map<string, Localized>(Object.entries(kindTexts));

const unloaded = new Set<ErrorTextsLoader>();

export function registerErrorTexts(loaders: ErrorTextsLoader[]) {
  for (const loader of loaders) unloaded.add(loader);
}

/** Runs at the first failure, so that a visit where nothing fails never downloads these texts. */
export async function loadErrorTexts() {
  await Promise.allSettled(
    [...unloaded].map(async (load) => {
      for (const [key, text] of Object.entries((await load()).default)) loaded.set(key, text);
      unloaded.delete(load);
    }),
  );
}

export function describeError(cause: unknown): string {
  const { key, kind, amount } = toAppError(cause);
  const text = (loaded.get(key) ?? kindTexts[kind])[currentLocale()];
  return amount === undefined ? text : text.replace('{{amount}}', formatMoney(amount));
}
