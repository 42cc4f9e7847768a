import { defineTexts } from '@/shared/i18n/texts';

export const salonServiceTexts = defineTexts({
  lead: {
    vi: 'Khách đặt được dịch vụ khi nó có thời lượng và có người làm.',
    en: 'A service can be booked once it has a duration and someone who performs it.',
  },
  minutes: { vi: 'Thời lượng (phút)', en: 'Duration (minutes)' },
  buffer: { vi: 'Nghỉ sau đó (phút)', en: 'Buffer after (minutes)' },
  plusBuffer: { vi: '+ {{minutes}} phút nghỉ', en: '+ {{minutes}} min buffer' },
  performers: { vi: 'Người làm', en: 'Performed by' },
  nobody: { vi: 'Chưa có ai', en: 'Nobody yet' },
  account: { vi: 'Tài khoản doanh thu', en: 'Revenue account' },
  none: { vi: 'Không có', en: 'None' },
  deleteMessage: {
    vi: '“{{name}}” sẽ không đặt được nữa. Lịch hẹn đã có vẫn giữ tên và giá.',
    en: '“{{name}}” can no longer be booked. Existing bookings keep its name and price.',
  },
});
