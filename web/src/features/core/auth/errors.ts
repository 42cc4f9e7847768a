import type { ErrorTexts } from '@/shared/errors/error-texts';

const alreadyRegistered = {
  vi: 'Địa chỉ này đã có tài khoản. Hãy đăng nhập.',
  en: 'This address already has an account. Sign in instead.',
};
const methodOff = {
  vi: 'Cách đăng nhập này hiện đang tắt.',
  en: 'This way of signing in is switched off.',
};
const signInAgain = {
  vi: 'Hãy đăng nhập lại rồi thử lần nữa.',
  en: 'Please sign in again, then try once more.',
};

/** The codes of Supabase Auth that these pages can meet, and the database's for an ended session. */
export const authErrors = {
  invalid_credentials: {
    vi: 'E-mail hoặc mật khẩu không đúng.',
    en: 'The e-mail address or the password is wrong.',
  },
  email_not_confirmed: {
    vi: 'Hãy xác nhận địa chỉ e-mail của bạn trước.',
    en: 'Confirm your e-mail address first.',
  },
  email_address_invalid: {
    vi: 'Không dùng được địa chỉ e-mail này.',
    en: 'This e-mail address cannot be used.',
  },
  email_address_not_authorized: {
    vi: 'Hệ thống chưa được thiết lập để gửi thư tới địa chỉ này.',
    en: 'This site is not set up to send mail to that address.',
  },
  otp_expired: { vi: 'Mã không đúng hoặc đã hết hạn.', en: 'The code is wrong or has expired.' },
  weak_password: {
    vi: 'Mật khẩu này dễ đoán. Hãy chọn mật khẩu dài hơn, có cả chữ, số và ký hiệu.',
    en: 'This password is easy to guess. Choose a longer one with letters, digits and symbols.',
  },
  current_password_invalid: {
    vi: 'Mật khẩu hiện tại không đúng.',
    en: 'This is not your current password.',
  },
  same_password: {
    vi: 'Mật khẩu mới phải khác mật khẩu hiện tại.',
    en: 'The new password must differ from the current one.',
  },
  over_email_send_rate_limit: {
    vi: 'Thư vừa được gửi. Hãy đợi một phút trước khi xin thư mới.',
    en: 'A mail has just been sent. Wait a minute before asking for another.',
  },
  signup_disabled: {
    vi: 'Hiện không thể tạo tài khoản mới.',
    en: 'New accounts cannot be created at the moment.',
  },
  user_banned: { vi: 'Tài khoản này đang bị khoá.', en: 'This account is suspended.' },
  validation_failed: { vi: 'Hãy kiểm tra lại thông tin đã nhập.', en: 'Check what you entered.' },
  email_exists: alreadyRegistered,
  user_already_exists: alreadyRegistered,
  email_provider_disabled: methodOff,
  provider_disabled: methodOff,
  reauthentication_needed: signInAgain,
  session_ended: signInAgain,
  session_expired: signInAgain,
  session_not_found: signInAgain,
  refresh_token_not_found: signInAgain,
  bad_jwt: signInAgain,
} satisfies ErrorTexts;
