import { defineTexts } from '@/shared/i18n/texts';

export const slotTexts = defineTexts({
  days: { vi: 'Chọn ngày', en: 'Choose a day' },
  earlier: { vi: 'Tuần trước', en: 'Previous week' },
  later: { vi: 'Tuần sau', en: 'Next week' },
  morning: { vi: 'Buổi sáng', en: 'Morning' },
  afternoon: { vi: 'Buổi chiều', en: 'Afternoon' },
  evening: { vi: 'Buổi tối', en: 'Evening' },
  none: { vi: 'Không còn giờ trống trong những ngày này.', en: 'No time is free on these days.' },
  until: { vi: 'Tiệm nhận đặt lịch đến ngày {{day}}.', en: 'Bookings are open until {{day}}.' },
  zone: { vi: 'Giờ tại tiệm ({{zone}})', en: 'Times are the salon’s ({{zone}})' },
});
