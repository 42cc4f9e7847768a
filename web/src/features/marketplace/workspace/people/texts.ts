import { defineTexts } from '@/shared/i18n/texts';

export const peopleTexts = defineTexts({
  title: { vi: 'Gương mặt của tiệm', en: 'Staff profiles' },
  lead: {
    vi: 'Những người được giới thiệu trên trang của tiệm. Có tên ở đây không kèm theo quyền nào.',
    en: 'The people shown on your public page. Being here gives no access.',
  },
  name: { vi: 'Họ và tên', en: 'Full name' },
  role: { vi: 'Chức danh (không bắt buộc)', en: 'Job title (optional)' },
  bio: { vi: 'Giới thiệu (không bắt buộc)', en: 'About (optional)' },
  private: { vi: 'Khách không nhìn thấy.', en: 'Never shown to the public.' },
  contacts: { vi: 'Liên hệ riêng', en: 'Private contacts' },
  none: { vi: 'Chưa giới thiệu ai', en: 'Nobody is shown yet' },
  noneHint: {
    vi: 'Khách yên tâm hơn khi biết ai sẽ đón mình.',
    en: 'People like to know who will look after them.',
  },
  add: { vi: 'Thêm người', en: 'Add a person' },
  added: { vi: 'Đã thêm vào trang', en: 'Added to your page' },
  edit: { vi: 'Sửa thông tin', en: 'Edit the profile' },
  'delete.message': {
    vi: 'Ảnh, phần giới thiệu và liên hệ của {{name}} sẽ bị xoá vĩnh viễn.',
    en: 'The picture, profile and contacts of {{name}} will be deleted for good.',
  },
});
