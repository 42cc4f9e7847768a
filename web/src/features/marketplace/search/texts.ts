import { defineTexts } from '../../../shared/i18n/texts';

export const searchTexts = defineTexts('search', {
  title: { vi: 'Tìm tiệm', en: 'Find a place' },
  titleFor: { vi: 'Kết quả cho “{{q}}”', en: 'Results for “{{q}}”' },
  what: { vi: 'Tên tiệm hoặc dịch vụ', en: 'A business or a service' },
  where: { vi: 'Tỉnh / thành phố', en: 'Province or city' },
  anywhere: { vi: 'Toàn quốc', en: 'All of Vietnam' },
  submit: { vi: 'Tìm kiếm', en: 'Search' },
  category: { vi: 'Ngành nghề', en: 'Category' },
  found: {
    vi: '{{count}} tiệm',
    en: { one: '{{count}} business', other: '{{count}} businesses' },
  },
  from: { vi: 'Từ {{price}}', en: 'From {{price}}' },
  none: { vi: 'Không tìm thấy tiệm nào', en: 'No business found' },
  noneHint: {
    vi: 'Hãy thử ít từ hơn, hoặc bỏ bớt bộ lọc. Bạn không cần gõ dấu.',
    en: 'Try fewer words, or drop a filter. You need not type the accents.',
  },
  clear: { vi: 'Xem tất cả các tiệm', en: 'See every business' },
});
