import type { ErrorTexts } from '@/shared/errors/error-texts';

export const membershipErrors = {
  package_not_on_sale: {
    vi: 'Gói này hiện không còn bán.',
    en: 'This package is no longer on sale.',
  },
  order_not_pending: {
    vi: 'Đơn này đã được thanh toán hoặc đã đóng.',
    en: 'This order is already paid or closed.',
  },
} satisfies ErrorTexts;
