import { defineTexts } from '@/shared/i18n/texts';

export const categoryTexts = defineTexts({
  title: { vi: 'Nhóm dịch vụ', en: 'Categories' },
  lead: {
    vi: 'Bảng giá trên trang của tiệm được chia theo các nhóm này, đúng thứ tự này.',
    en: 'Your public price list is grouped under these headings, in this order.',
  },
  name: { vi: 'Tên nhóm', en: 'Category name' },
  none: { vi: 'Chưa có nhóm nào', en: 'No categories yet' },
  noneHint: {
    vi: 'Ví dụ: Cắt, Uốn và nhuộm, Chăm sóc tóc.',
    en: 'For example: Cuts, Colour, Treatments.',
  },
  add: { vi: 'Thêm nhóm', en: 'Add a category' },
  added: { vi: 'Đã thêm nhóm', en: 'Category added' },
  rename: { vi: 'Đổi tên nhóm', en: 'Rename the category' },
  'delete.message': {
    vi: 'Nhóm “{{name}}” sẽ bị xoá. Các dịch vụ trong nhóm vẫn được giữ.',
    en: '“{{name}}” will be deleted. Its services stay.',
  },
});
