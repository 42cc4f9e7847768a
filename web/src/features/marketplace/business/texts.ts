import { defineTexts } from '../../../shared/i18n/texts';

export const businessTexts = defineTexts('business', {
  call: { vi: 'Gọi cho tiệm', en: 'Call' },
  directions: { vi: 'Chỉ đường', en: 'Directions' },
  about: { vi: 'Giới thiệu', en: 'About' },
  services: { vi: 'Dịch vụ và giá', en: 'Services and prices' },
  noServices: {
    vi: 'Tiệm chưa đăng bảng giá. Hãy gọi điện để hỏi nhé.',
    en: 'There is no price list yet. Call to ask.',
  },
  free: { vi: 'Miễn phí', en: 'Free' },
  contact: { vi: 'Liên hệ', en: 'Contact' },
});
