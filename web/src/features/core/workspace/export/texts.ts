import { defineTexts } from '@/shared/i18n/texts';

export const exportTexts = defineTexts({
  title: { vi: 'Xuất dữ liệu', en: 'Export your data' },
  lead: {
    vi: 'Mọi dữ liệu của tiệm mà bạn được xem, trong một tệp zip.',
    en: 'All of the business’s data that you may read, in one zip file.',
  },
  holds: {
    vi: 'Mỗi bảng có một tệp CSV để mở bằng Excel và một tệp JSON cho phần mềm, kèm toàn bộ hình ảnh.',
    en: 'Each table comes as CSV for a spreadsheet and as JSON for a program, with all the pictures.',
  },
  othersRecords: {
    vi: 'Sổ sách mà chỉ vai trò khác được xem thì do vai trò đó xuất: sổ giao dịch tiết kiệm là của giao dịch viên.',
    en: 'Records that only another role may read are theirs to export: a savings ledger is a teller’s.',
  },
  modulesOff: {
    vi: 'Phân hệ đang tắt vẫn giữ dữ liệu, nhưng cần bật lại mới xuất được.',
    en: 'A module that is off keeps its data, but must be switched on to export it.',
  },
  care: {
    vi: 'Tệp có tên và số điện thoại của khách, nên hãy cất giữ cẩn thận.',
    en: 'The file holds customers’ names and phones, so keep it safe.',
  },
  start: { vi: 'Tải toàn bộ dữ liệu', en: 'Download everything' },
  working: { vi: 'Đang gom dữ liệu', en: 'Gathering the data' },
  done: { vi: 'Đã tải dữ liệu của tiệm', en: 'The business’s data is downloaded' },
});
