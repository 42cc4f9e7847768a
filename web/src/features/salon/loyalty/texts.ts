import { defineTexts } from '@/shared/i18n/texts';

export const rewardTexts = defineTexts({
  mine: { vi: 'Điểm và tem của bạn', en: 'Your rewards' },
  none: { vi: 'Bạn chưa có điểm hay tem nào', en: 'No stamps or points yet' },
  noneHint: {
    vi: 'Bạn nhận được sau mỗi lần đến đã thanh toán. Nếu tiệm đã có hồ sơ của bạn từ trước, hãy nhờ tiệm liên kết hồ sơ đó với tài khoản của bạn.',
    en: 'They come with each paid visit. If a salon knew you before you had an account, ask it to link the two.',
  },
  stamps: { vi: '{{have}} trên {{needed}} tem', en: '{{have}} of {{needed}} stamps' },
  reward: { vi: 'Đủ thẻ được giảm {{amount}}', en: 'A full card takes {{amount}} off' },
  full: {
    vi: 'Thẻ đã đủ: được giảm {{amount}} khi thanh toán',
    en: 'The card is full: {{amount}} off at check-out',
  },
  points: { vi: '{{count}} điểm', en: { one: '{{count}} point', other: '{{count}} points' } },
  worth: { vi: 'Trị giá {{amount}}', en: 'Worth {{amount}}' },
});
