import { defineTexts } from '@/shared/i18n/texts';

export const userTexts = defineTexts({
  title: { vi: 'Người dùng', en: 'Users' },
  lead: {
    vi: 'Mọi tài khoản trên Tiệm. Không ai đổi được e-mail đăng nhập của người khác.',
    en: 'Every account on Tiệm. Nobody can change another’s sign-in address.',
  },
  search: { vi: 'Tên, e-mail hoặc số điện thoại', en: 'Name, e-mail or phone' },
  none: { vi: 'Không có tài khoản nào ở đây', en: 'No accounts here' },
  all: { vi: 'Tất cả', en: 'All' },
  active: { vi: 'Đang hoạt động', en: 'Active' },
  suspended: { vi: 'Bị đình chỉ', en: 'Suspended' },
  name: { vi: 'Họ tên', en: 'Name' },
  joined: { vi: 'Ngày tham gia', en: 'Joined' },
  suspend: { vi: 'Đình chỉ', en: 'Suspend' },
  suspendWarning: {
    vi: 'Ngay từ bây giờ, {{name}} chỉ còn xem được như khách vãng lai, kể cả ở tiệm của họ.',
    en: 'From now on, {{name}} can do no more than a visitor, even in their own business.',
  },
  reinstate: { vi: 'Bỏ đình chỉ', en: 'Reinstate' },
  reinstateWarning: {
    vi: '{{name}} sẽ có lại mọi quyền như trước.',
    en: '{{name}} gets all their rights back.',
  },
});
