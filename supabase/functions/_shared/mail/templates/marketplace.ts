import { z } from 'zod';
import type { Template } from '../letter.ts';

const decision = z.object({
  business_name: z.string(),
  slug: z.string().nullable(),
  note: z.string().nullable(),
});

const approved: Template = ({ locale, data }) => {
  const { business_name: business, slug, note } = decision.parse(data);
  const path = `/w/${slug}`;
  return {
    vi: {
      subject: `${business} đã được duyệt`,
      paragraphs: [
        `Đơn đăng ký của ${business} đã được duyệt, và tiệm của bạn đã có mặt trên Tiệm.`,
        ...(note ? [`Lời nhắn từ ban quản trị: ${note}`] : []),
        'Hãy thêm giờ mở cửa và dịch vụ để khách dễ tìm thấy bạn.',
      ],
      action: { label: 'Mở trang quản lý', path },
    },
    en: {
      subject: `${business} is approved`,
      paragraphs: [
        `The application for ${business} is approved, and your business is now listed on Tiệm.`,
        ...(note ? [`A note from our team: ${note}`] : []),
        'Add your opening hours and services so that customers can find you.',
      ],
      action: { label: 'Open your workspace', path },
    },
  }[locale];
};

const rejected: Template = ({ locale, data }) => {
  const { business_name: business, note } = decision.parse(data);
  return {
    vi: {
      subject: `Đơn đăng ký của ${business} không được duyệt`,
      paragraphs: [
        `Rất tiếc, đơn đăng ký của ${business} không được duyệt.`,
        `Lý do: ${note}`,
        'Bạn có thể gửi đơn mới sau khi điều chỉnh.',
      ],
      action: { label: 'Xem đơn của bạn', path: '/apply' },
    },
    en: {
      subject: `The application for ${business} was rejected`,
      paragraphs: [
        `We are sorry: the application for ${business} was rejected.`,
        `The reason: ${note}`,
        'You are welcome to apply again once that is put right.',
      ],
      action: { label: 'See your applications', path: '/apply' },
    },
  }[locale];
};

export const marketplaceTemplates = {
  registration_approved: approved,
  registration_rejected: rejected,
};
