import type { ErrorTexts } from '@/shared/errors/error-texts';

export const teamErrors = {
  own_rights: {
    vi: 'Bạn không thể tự thay đổi quyền của mình.',
    en: 'You cannot change your own rights.',
  },
  beyond_own_rights: {
    vi: 'Bạn chỉ có thể trao những quyền mà mình đang có.',
    en: 'You can hand out only the rights that you hold.',
  },
  already_member: {
    vi: 'Người này đã ở trong đội ngũ.',
    en: 'This person is already on the team.',
  },
  member_not_found: {
    vi: 'Người này không còn trong đội ngũ.',
    en: 'This person is no longer on the team.',
  },
  member_suspended: { vi: 'Thành viên này đang bị tạm ngưng.', en: 'This member is suspended.' },
  offer_not_found: {
    vi: 'Đề nghị chuyển giao không còn hiệu lực.',
    en: 'The offer to hand over the business no longer stands.',
  },
  roles_required: { vi: 'Chọn ít nhất một vai trò.', en: 'Choose at least one role.' },
  unknown_role: { vi: 'Tiệm không có vai trò này.', en: 'The business has no such role.' },
  role_not_found: { vi: 'Vai trò này không còn nữa.', en: 'This role no longer exists.' },
  role_in_use: {
    vi: 'Vẫn còn người giữ vai trò này. Hãy đổi vai trò của họ trước.',
    en: 'Somebody still has this role. Give them another first.',
  },
  too_many_roles: {
    vi: 'Đã đủ số vai trò tối đa. Hãy xoá bớt vai trò không dùng.',
    en: 'There is no room for more roles. Delete one that is not used.',
  },
  permissions_required: { vi: 'Chọn ít nhất một quyền.', en: 'Choose at least one permission.' },
  unknown_permission: {
    vi: 'Quyền này không thuộc phân hệ đã chọn.',
    en: 'This permission does not belong to the module.',
  },
  scope_not_allowed: {
    vi: 'Không thể cấp quyền này ở phạm vi đã chọn.',
    en: 'This permission cannot be given at that scope.',
  },
} satisfies ErrorTexts;
