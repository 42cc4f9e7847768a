import { defineTexts } from '@/shared/i18n/texts';

export const workspaceTexts = defineTexts({
  day: { vi: 'Ngày', en: 'Day' },
  addBranch: { vi: 'Thêm chi nhánh', en: 'Add a branch' },
  noBranchHint: {
    vi: 'Bàn, bếp và kho đều thuộc về một chi nhánh, kể cả khi nhà hàng chỉ có một địa điểm.',
    en: 'Tables, the kitchen and stock belong to a branch, even where there is only one place.',
  },
});
