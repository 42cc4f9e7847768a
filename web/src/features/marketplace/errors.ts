import type { ErrorTexts } from '../../shared/errors/error-texts';

export default {
  business_not_found: { vi: 'Tiệm này không còn nữa.', en: 'This business no longer exists.' },
  registration_not_found: {
    vi: 'Đơn đăng ký này không còn nữa.',
    en: 'This application no longer exists.',
  },
  registration_already_decided: {
    vi: 'Đơn này đã có người xử lý rồi.',
    en: 'Somebody has already decided this application.',
  },
  registrations_name_key: {
    vi: 'Bạn đã có một đơn đang chờ duyệt cho tiệm này.',
    en: 'Your application for this business is already waiting.',
  },
  own_registration: {
    vi: 'Đơn của chính bạn phải do người khác duyệt.',
    en: 'Somebody else must decide your own application.',
  },
  reason_required: { vi: 'Hãy cho người nộp đơn biết lý do.', en: 'Tell the applicant why.' },
  query_too_long: { vi: 'Từ khoá quá dài.', en: 'The search is too long.' },
  invalid_page: { vi: 'Không có trang kết quả này.', en: 'There is no such page of results.' },
} satisfies ErrorTexts;
