import type { ErrorTexts } from '../../../shared/errors/error-texts';

export const customerErrors = {
  customer_exists: {
    vi: 'Đã có khách hàng dùng số điện thoại này.',
    en: 'A customer already has this phone number.',
  },
  customer_not_found: { vi: 'Không tìm thấy khách hàng này.', en: 'This customer was not found.' },
  customer_has_no_email: {
    vi: 'Hãy thêm e-mail của khách trước khi mời.',
    en: 'Add the customer’s e-mail address before inviting them.',
  },
  customer_already_linked: {
    vi: 'Hồ sơ khách hàng đã được liên kết với tài khoản.',
    en: 'The customer record is already linked to an account.',
  },
} satisfies ErrorTexts;
