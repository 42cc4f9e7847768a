import { defineTexts } from '@/shared/i18n/texts';

export const reserveTexts = defineTexts({
  title: { vi: 'Đặt bàn', en: 'Reserve a table' },
  lead: {
    vi: 'Nhà hàng sẽ xếp bàn rồi trả lời bạn qua e-mail.',
    en: 'The restaurant finds you a table, and answers by e-mail.',
  },
  signInFirst: {
    vi: 'Trước hết, hãy cho nhà hàng biết e-mail để trả lời bạn.',
    en: 'First, give the e-mail address at which the restaurant can answer you.',
  },
  day: { vi: 'Ngày', en: 'Day' },
  time: { vi: 'Giờ', en: 'Time' },
  chooseTime: { vi: 'Chọn giờ', en: 'Choose a time' },
  noTimes: { vi: 'Hãy chọn ngày khác', en: 'Try another day' },
  name: { vi: 'Tên người đặt', en: 'Name' },
  note: { vi: 'Ghi chú', en: 'Note' },
  ask: { vi: 'Gửi yêu cầu đặt bàn', en: 'Ask for a table' },
  takeDown: { vi: 'Ghi đặt bàn', en: 'Take the reservation' },
  asked: { vi: 'Đã gửi yêu cầu đặt bàn', en: 'Your request is sent' },
});
