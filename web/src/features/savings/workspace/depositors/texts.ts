import { defineTexts } from '@/shared/i18n/texts';

export const depositorTexts = defineTexts({
  title: { vi: 'Người gửi', en: 'Depositors' },
  add: { vi: 'Thêm người gửi', en: 'Add a depositor' },
  added: { vi: 'Đã thêm người gửi', en: 'The depositor is added' },
  none: { vi: 'Chưa có người gửi nào', en: 'No depositors yet' },
  name: { vi: 'Họ và tên', en: 'Name' },
  badId: {
    vi: 'Hãy nhập 12 chữ số, hoặc 9 với CMND cũ',
    en: 'Enter 12 digits, or 9 for an old card',
  },
});
