import { defineTexts } from '@/shared/i18n/texts';

export const rolesTexts = defineTexts({
  title: { vi: 'Vai trò', en: 'Roles' },
  lead: {
    vi: 'Mỗi vai trò là một nhóm quyền trong một phân hệ. Dùng vai trò có sẵn, hoặc tự tạo cho hợp với tiệm.',
    en: 'A role is a set of one module’s permissions. Use the ready-made ones, or make your own.',
  },
  preset: { vi: 'Có sẵn', en: 'Ready-made' },
  own: { vi: 'Của tiệm', en: 'Your own' },
  count: {
    vi: '{{count}} quyền',
    en: { one: '{{count}} permission', other: '{{count}} permissions' },
  },
  name: { vi: 'Tên vai trò', en: 'Name of the role' },
  permissions: { vi: 'Người có vai trò này được', en: 'Someone with this role may' },
  add: { vi: 'Tạo vai trò', en: 'Make a role' },
  added: { vi: 'Đã tạo vai trò', en: 'Role made' },
  copy: { vi: 'Tạo vai trò từ mẫu này', en: 'Make a role from this one' },
  deleteWarning: {
    vi: 'Vai trò {{name}} sẽ bị xoá hẳn. Lời mời đang chờ với vai trò này sẽ mất hiệu lực.',
    en: 'The role {{name}} will be deleted for good. Open invitations to it stop working.',
  },
  chooseOne: { vi: 'Chọn ít nhất một quyền.', en: 'Choose at least one permission.' },
});
