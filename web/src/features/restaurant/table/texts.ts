import { defineTexts } from '@/shared/i18n/texts';

export const tableTexts = defineTexts({
  'visitor.title': { vi: 'Gọi món ngay trên điện thoại', en: 'Order from your phone' },
  'visitor.hint': {
    vi: 'Nhập e-mail để nhận mã đăng nhập. Thực đơn ở ngay bên dưới.',
    en: 'Enter your e-mail to get a sign-in code. The menu is just below.',
  },
  'free.title': { vi: 'Bàn đang trống', en: 'This table is free' },
  'free.hint': {
    vi: 'Mở bàn xong, bạn sẽ có một mã để người đi cùng vào gọi chung.',
    en: 'Open it, and you get a code with which your party can order too.',
  },
  'seated.title': { vi: 'Bàn đang có khách', en: 'This table is open' },
  'seated.hint': {
    vi: 'Hỏi mã vào bàn ở người đã mở bàn, hoặc ở nhân viên.',
    en: 'Ask whoever opened it, or the staff, for the table code.',
  },
  'reserved.title': { vi: 'Bàn đã có người đặt', en: 'This table is reserved' },
  'reserved.hint': {
    vi: 'Nếu là bàn của bạn, hãy báo nhân viên để nhận bàn.',
    en: 'If it is yours, tell the staff and they will check you in.',
  },
  open: { vi: 'Mở bàn', en: 'Open the table' },
  join: { vi: 'Vào bàn', en: 'Join the table' },
  joinCode: { vi: 'Mã vào bàn', en: 'Table code' },
  sixDigits: { vi: 'Mã gồm 6 chữ số.', en: 'The code has 6 digits.' },
  noPassword: {
    vi: 'Không cần mật khẩu. Nếu bạn chưa có tài khoản, Tiệm sẽ tạo giúp.',
    en: 'No password. A new address gets a Tiệm account.',
  },
  codeSent: { vi: 'Mã đã được gửi đến {{email}}.', en: 'We sent a code to {{email}}.' },
  startOver: { vi: 'Gửi lại mã hoặc đổi e-mail', en: 'Send it again, or use another address' },
});
