import { z } from 'zod';
import type { Letter, Locale, Template } from '../letter.ts';

const order = z.object({
  reference: z.string(),
  price: z.number(),
  note: z.string().nullable(),
  package: z.object({ vi: z.string(), en: z.string() }),
  business_name: z.string().nullable(),
});

interface Facts {
  reference: string;
  price: string;
  name: string;
  note: string | null;
  business: string | null;
}

const label = { vi: 'Xem đơn của bạn', en: 'See your orders' };

const aboutOrder =
  (write: (facts: Facts) => Record<Locale, Omit<Letter, 'action'>>): Template =>
  ({ locale, data }) => {
    const { reference, price, note, package: names, business_name: business } = order.parse(data);
    const amount = `${price.toLocaleString('vi-VN')}\u00a0₫`;
    return {
      ...write({ reference, price: amount, name: names[locale], note, business })[locale],
      action: { label: label[locale], path: '/account/orders' },
    };
  };

const paid = aboutOrder(({ reference, price, name, business }) => ({
  vi: {
    subject: `Đơn ${reference} đã được thanh toán`,
    paragraphs: [
      `Cảm ơn bạn. Chúng tôi đã nhận ${price} cho gói ${name}.`,
      business
        ? `Thời hạn của gói đã được cộng cho ${business}.`
        : 'Gói sẽ bắt đầu ngay khi tiệm đầu tiên của bạn được duyệt.',
    ],
  },
  en: {
    subject: `Order ${reference} is paid`,
    paragraphs: [
      `Thank you. We have received ${price} for the ${name} package.`,
      business
        ? `Its time has been added to ${business}.`
        : 'It starts as soon as your first business is approved.',
    ],
  },
}));

const rejected = aboutOrder(({ reference, name, note }) => ({
  vi: {
    subject: `Đơn ${reference} bị từ chối`,
    paragraphs: [
      `Rất tiếc, đơn mua gói ${name} của bạn đã bị từ chối.`,
      `Lý do: ${note}`,
      'Nếu bạn đã chuyển tiền cho đơn này, hãy liên hệ với chúng tôi để được hoàn lại.',
    ],
  },
  en: {
    subject: `Order ${reference} was rejected`,
    paragraphs: [
      `We are sorry: your order of the ${name} package was rejected.`,
      `The reason: ${note}`,
      'If you have already sent money for it, contact us to have it returned.',
    ],
  },
}));

const refunded = aboutOrder(({ reference, price, name }) => ({
  vi: {
    subject: `Đơn ${reference} đã được hoàn tiền`,
    paragraphs: [
      `Chúng tôi đã hoàn ${price} cho gói ${name}, theo đúng cách bạn đã thanh toán.`,
      'Thời hạn còn lại của đơn này đã kết thúc. Ngân hàng có thể cần vài ngày để ghi có.',
    ],
  },
  en: {
    subject: `Order ${reference} was refunded`,
    paragraphs: [
      `We have returned ${price} for the ${name} package, by the way that you paid.`,
      'The time that was left on this order has ended. A bank may need a few days to show the money.',
    ],
  },
}));

export const orderTemplates = {
  order_paid: paid,
  order_rejected: rejected,
  order_refunded: refunded,
};
