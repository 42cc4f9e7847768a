import { defineTexts } from '@/shared/i18n/texts';

export const dealTexts = defineTexts({
  title: { vi: 'Ưu đãi', en: 'Deals' },
  lead: {
    vi: 'Khách thấy ưu đãi trên trang của tiệm từ ngày đầu đến hết ngày cuối.',
    en: 'A deal shows on your page from its first day through its last.',
  },
  name: { vi: 'Tên ưu đãi', en: 'Title' },
  terms: { vi: 'Điều kiện (không bắt buộc)', en: 'Terms (optional)' },
  percent: { vi: 'Phần trăm giảm (không bắt buộc)', en: 'Percent off (optional)' },
  percentHint: {
    vi: 'Chỉ để giới thiệu: bảng giá không tự thay đổi.',
    en: 'It is only announced: your price list does not change.',
  },
  discount: { vi: 'Mức giảm', en: 'Discount' },
  days: { vi: 'Thời gian', en: 'Days' },
  firstDay: { vi: 'Ngày đầu', en: 'First day' },
  lastDay: { vi: 'Ngày cuối', en: 'Last day' },
  running: { vi: 'Đang chạy', en: 'Running' },
  coming: { vi: 'Sắp diễn ra', en: 'Scheduled' },
  ended: { vi: 'Đã kết thúc', en: 'Ended' },
  none: { vi: 'Tiệm chưa có ưu đãi nào', en: 'No deals yet' },
  noneHint: {
    vi: 'Một ưu đãi nhỏ giúp lấp đầy những ngày vắng khách.',
    en: 'A small offer helps to fill the quiet days.',
  },
  add: { vi: 'Thêm ưu đãi', en: 'Add a deal' },
  added: { vi: 'Đã thêm ưu đãi', en: 'Deal added' },
  edit: { vi: 'Sửa ưu đãi', en: 'Edit the deal' },
});
