import { defineTexts } from '@/shared/i18n/texts';

export const accountingTexts = defineTexts({
  title: { vi: 'Tài khoản kế toán', en: 'Accounting' },
  lead: {
    vi: 'Gán cho từng dịch vụ để chia báo cáo doanh thu. Thay đổi chỉ áp dụng cho những đơn bán sau.',
    en: 'Give them to services to split the sales report. A change applies only to later sales.',
  },
  name: { vi: 'Tên', en: 'Name' },
  accounts: { vi: 'Tài khoản doanh thu', en: 'Revenue accounts' },
  addAccount: { vi: 'Thêm tài khoản', en: 'Add an account' },
  noAccounts: { vi: 'Chưa có tài khoản nào.', en: 'No accounts yet.' },
  code: { vi: 'Số hiệu', en: 'Number' },
});
