import { defineTexts } from '@/shared/i18n/texts';

export const dishTexts = defineTexts({
  title: { vi: 'Thực đơn', en: 'Dishes' },
  'tab.dishes': { vi: 'Món', en: 'Dishes' },
  'tab.categories': { vi: 'Nhóm món', en: 'Categories' },
  'tab.sheet': { vi: 'Bảng tính', en: 'Spreadsheet' },
  noneHint: {
    vi: 'Quản trị nhà hàng thêm từng món, hoặc nhập cả thực đơn từ bảng tính.',
    en: 'The restaurant’s admin adds dishes one by one, or imports a whole menu from a spreadsheet.',
  },
  add: { vi: 'Thêm món', en: 'Add a dish' },
  name: { vi: 'Tên món', en: 'Name' },
  category: { vi: 'Nhóm món', en: 'Category' },
  price: { vi: 'Giá', en: 'Price' },
  description: { vi: 'Mô tả', en: 'Description' },
  categoryHint: { vi: 'Chọn, hoặc gõ nhóm mới', en: 'Pick one, or type a new one' },
  allCategories: { vi: 'Mọi nhóm', en: 'All categories' },
  moreLater: {
    vi: 'Lưu xong, bạn có thể thêm ảnh, lựa chọn và món gọi thêm.',
    en: 'Once it is saved, it can have a picture, options and extras.',
  },
  isPublished: { vi: 'Hiện trên thực đơn', en: 'On the menu' },
  draft: { vi: 'Bản nháp', en: 'Draft' },
  publish: { vi: 'Đưa lên thực đơn', en: 'Publish' },
  unpublish: { vi: 'Gỡ khỏi thực đơn', en: 'Unpublish' },
  saveAndPublish: { vi: 'Lưu và đăng', en: 'Save and publish' },
  saveDraft: { vi: 'Lưu bản nháp', en: 'Save as a draft' },
  published: {
    vi: 'Đã đăng. Các thực đơn đang mở sẽ tự cập nhật.',
    en: 'Published. Open menus refresh by themselves.',
  },
  keptAsDraft: { vi: 'Đã lưu bản nháp', en: 'Saved as a draft' },

  offered: { vi: 'Bán ở chi nhánh', en: 'Offered here' },
  offers: { vi: 'Bán {{name}} ở chi nhánh này', en: 'Offer {{name}} in this branch' },
  branchPrice: { vi: 'Giá ở chi nhánh', en: 'Price in this branch' },
  branchPriceHint: {
    vi: 'Để trống thì dùng giá chung, {{price}}.',
    en: 'Leave it blank for the menu’s price, {{price}}.',
  },

  options: { vi: 'Lựa chọn và gọi thêm', en: 'Options and extras' },
  optionsHint: {
    vi: 'Mỗi nhóm là một câu hỏi, như cỡ hay món gọi thêm. Giá của lựa chọn được cộng vào giá món.',
    en: 'A group is one question, such as the size or the extras. An option’s price is added to the dish’s.',
  },
  groupNumber: { vi: 'Nhóm {{number}}', en: 'Group {{number}}' },
  groupName: { vi: 'Tên nhóm', en: 'Group name' },
  groupExample: { vi: 'Ví dụ: Cỡ', en: 'For example: Size' },
  maxChoices: { vi: 'Chọn tối đa', en: 'Most choices' },
  isRequired: { vi: 'Khách phải chọn', en: 'A guest must choose' },
  optionName: { vi: 'Lựa chọn', en: 'Option' },
  optionPrice: { vi: 'Cộng thêm', en: 'Extra price' },
  addOption: { vi: 'Thêm lựa chọn', en: 'Add an option' },
  removeOption: { vi: 'Bỏ lựa chọn', en: 'Remove the option' },
  addGroup: { vi: 'Thêm nhóm', en: 'Add a group' },
  removeGroup: { vi: 'Bỏ nhóm', en: 'Remove the group' },

  addCategory: { vi: 'Thêm nhóm món', en: 'Add a category' },
  categoryName: { vi: 'Tên nhóm', en: 'Name' },
  noCategories: { vi: 'Chưa có nhóm món nào', en: 'No categories yet' },
  moveUp: { vi: 'Đưa lên', en: 'Move up' },
  moveDown: { vi: 'Đưa xuống', en: 'Move down' },

  import: { vi: 'Nhập thực đơn', en: 'Import a menu' },
  importHint: {
    vi: 'Một thực đơn có tối đa 1.000 món. Món mới được đăng ngay. Món trùng tên được cập nhật nhóm, giá và mô tả.',
    en: 'A menu holds up to 1,000 dishes. New ones are published at once. One that is already on the menu gets the sheet’s category, price and description.',
  },
  export: { vi: 'Xuất thực đơn', en: 'Export the menu' },
  exportHint: {
    vi: 'Muốn đổi nhiều giá một lúc, hãy sửa tệp này rồi nhập lại.',
    en: 'To change many prices at once, edit this file and import it.',
  },
});
