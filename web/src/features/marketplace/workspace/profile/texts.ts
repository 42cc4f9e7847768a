import { defineTexts } from '@/shared/i18n/texts';

export const profileTexts = defineTexts({
  title: { vi: 'Thông tin tiệm', en: 'Business profile' },
  lead: {
    vi: 'Khách nhìn thấy tất cả thông tin này trên trang của tiệm.',
    en: 'Customers see all of this on your public page.',
  },
  descriptionHint: {
    vi: 'Vài câu về điều làm khách muốn quay lại.',
    en: 'A few sentences on what brings people back.',
  },
  websiteHint: {
    vi: 'Không bắt buộc. Có thể là trang Facebook hoặc Zalo của tiệm.',
    en: 'Optional. Your Facebook or Zalo page will do.',
  },
  logo: { vi: 'Logo', en: 'Logo' },
  hours: { vi: 'Giờ mở cửa', en: 'Opening hours' },
  timeZone: { vi: 'Múi giờ', en: 'Time zone' },
  timeZoneHint: {
    vi: 'Giờ mở cửa, lịch hẹn, ưu đãi và báo cáo đều tính theo múi giờ này.',
    en: 'Opening hours, appointments, deals and reports all follow this clock.',
  },
  hoursLead: {
    vi: 'Nếu tiệm nghỉ trưa, hãy chia ngày thành hai ca. Một ca có thể kéo qua nửa đêm.',
    en: 'For a lunch break, split the day into two periods. A period may run past midnight.',
  },
});
