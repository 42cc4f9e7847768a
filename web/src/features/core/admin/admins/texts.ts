import { defineTexts } from '@/shared/i18n/texts';

export const adminsTexts = defineTexts({
  title: { vi: 'Ban quản trị', en: 'Admins' },
  lead: {
    vi: 'Những người vận hành nền tảng, và việc mỗi người được làm.',
    en: 'The people who run the platform, and what each of them may do.',
  },
  'tab.team': { vi: 'Thành viên', en: 'Team' },
  'tab.invitations': { vi: 'Lời mời đang chờ', en: 'Pending invitations' },
  search: { vi: 'Tìm theo e-mail', en: 'Search by e-mail' },
  person: { vi: 'Thành viên', en: 'Person' },
  you: { vi: '{{name}} (bạn)', en: '{{name}} (you)' },
  role: { vi: 'Vai trò', en: 'Role' },
  roleHint: {
    vi: 'Chọn vai trò sẽ điền sẵn các quyền bên dưới. Chỉ quản trị viên mới thay đổi được ban quản trị và làm việc trong tiệm của người khác.',
    en: 'Choosing a role fills in the rights below. Only an Admin can change this team or work inside somebody’s business.',
  },
  rights: { vi: 'Quyền', en: 'Rights' },
  rightsHeld: { vi: '{{held}} trên {{total}}', en: '{{held}} of {{total}}' },
  active: { vi: 'Đang hoạt động', en: 'Active' },
  locked: { vi: 'Đã khoá', en: 'Locked' },
  noAdmins: { vi: 'Chưa có ai trong ban quản trị', en: 'Nobody is on the team yet' },
  noInvitations: { vi: 'Không có lời mời nào đang chờ', en: 'No invitation is waiting' },

  invite: { vi: 'Mời thành viên', en: 'Invite someone' },
  'invite.send': { vi: 'Gửi lời mời', en: 'Send the invitation' },
  'invite.done': { vi: 'Đã gửi lời mời tới {{email}}', en: 'Invitation sent to {{email}}' },
  edit: { vi: 'Sửa vai trò và quyền', en: 'Edit role and rights' },
  lock: { vi: 'Khoá quyền quản trị', en: 'Lock' },
  'lock.message': {
    vi: '{{email}} sẽ mất mọi quyền quản trị ngay lập tức, cho đến khi được mở khoá.',
    en: '{{email}} loses every admin right at once, until they are unlocked.',
  },
  'lock.done': { vi: 'Đã khoá quyền quản trị', en: 'Admin locked' },
  unlock: { vi: 'Mở khoá', en: 'Unlock' },
  'unlock.message': {
    vi: '{{email}} sẽ có lại các quyền như trước khi bị khoá.',
    en: '{{email}} gets back the rights they had.',
  },
  'unlock.done': { vi: 'Đã mở khoá', en: 'Admin unlocked' },
  remove: { vi: 'Xoá khỏi ban quản trị', en: 'Remove from the team' },
  'remove.message': {
    vi: '{{email}} vẫn giữ tài khoản, nhưng cần lời mời mới để quay lại ban quản trị.',
    en: '{{email}} keeps their account, but needs a new invitation to come back.',
  },
  'remove.done': { vi: 'Đã xoá khỏi ban quản trị', en: 'Removed from the team' },
});
