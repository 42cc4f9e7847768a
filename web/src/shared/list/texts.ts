import { defineTexts } from '../i18n/texts';

export const listTexts = defineTexts({
  range: { vi: '{{from}}–{{to}} trong {{total}}', en: '{{from}}–{{to}} of {{total}}' },
  noMatch: { vi: 'Không có kết quả phù hợp', en: 'Nothing matches' },
  noMatchHint: { vi: 'Hãy thử từ khoá khác.', en: 'Try other words.' },
});
