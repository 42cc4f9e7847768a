import type { ErrorTexts } from '@/shared/errors/error-texts';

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
  customer_account_differs: {
    vi: 'Tài khoản của hồ sơ này dùng e-mail khác với e-mail trên hồ sơ. Hãy sửa e-mail, hoặc bỏ liên kết tài khoản trước.',
    en: 'The record’s account has another e-mail address than the record. Correct the address, or unlink the account first.',
  },
  customer_phone_taken: {
    vi: 'Một hồ sơ đã xác nhận đang dùng số điện thoại này. Tiệm cần gộp hai hồ sơ, hoặc sửa số.',
    en: 'A confirmed record has this phone. The business must merge the two, or correct the phone.',
  },
  customer_changed: {
    vi: 'Hồ sơ này vừa được thay đổi. Hãy đóng lại, xem hồ sơ mới rồi thử lại.',
    en: 'This record has changed meanwhile. Close this, look at the record again, and try once more.',
  },
  customer_same_card: { vi: 'Hãy chọn hai hồ sơ khác nhau.', en: 'Choose two different records.' },
  customer_two_accounts: {
    vi: 'Hai hồ sơ thuộc hai tài khoản khác nhau. Hãy bỏ liên kết một tài khoản trước.',
    en: 'The records belong to two different accounts. Unlink one of them first.',
  },
  customer_card_full: {
    vi: 'Gộp lại sẽ quá 2.000 ký tự ghi chú hoặc 20 nhãn. Hãy rút gọn trước.',
    en: 'Together they have more than 2,000 characters of notes or 20 tags. Shorten them first.',
  },
} satisfies ErrorTexts;
