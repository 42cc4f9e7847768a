import { defineTexts } from '@/shared/i18n/texts';

export const accountingTexts = defineTexts({
  title: { vi: 'Thuế và tài khoản', en: 'Tax and accounts' },
  lead: {
    vi: 'Gán cho từng dịch vụ để chia báo cáo doanh thu. Thay đổi chỉ áp dụng cho những lần thanh toán sau.',
    en: 'Give them to services to split the revenue report. A change applies only to later payments.',
  },
  rates: { vi: 'Thuế suất', en: 'Tax rates' },
  addRate: { vi: 'Thêm thuế suất', en: 'Add a tax rate' },
  noRates: { vi: 'Chưa có thuế suất nào.', en: 'No tax rates yet.' },
  name: { vi: 'Tên', en: 'Name' },
  percent: { vi: 'Phần trăm', en: 'Percent' },
  accounts: { vi: 'Tài khoản kế toán', en: 'Accounting accounts' },
  addAccount: { vi: 'Thêm tài khoản', en: 'Add an account' },
  noAccounts: { vi: 'Chưa có tài khoản nào.', en: 'No accounts yet.' },
  code: { vi: 'Số hiệu', en: 'Number' },
});
