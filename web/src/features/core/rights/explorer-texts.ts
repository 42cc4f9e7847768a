import { defineTexts } from '@/shared/i18n/texts';

export const explorerTexts = defineTexts({
  title: { vi: 'Tra cứu quyền', en: 'Access explorer' },
  lead: {
    vi: 'Ai được làm gì và vì sao, theo đúng cơ sở dữ liệu lúc này.',
    en: 'Who may do what and why, as the database has it now.',
  },
  question: { vi: 'Vì sao người này được, hay không được?', en: 'Why can this person do this?' },
  person: { vi: 'Người', en: 'Person' },
  findPerson: { vi: 'Tên hoặc e-mail', en: 'Name or e-mail' },
  findPermission: { vi: 'Việc muốn làm', en: 'What they want to do' },
  grid: { vi: 'Quyền của từng vai trò', en: 'What each role gives' },
  yes: { vi: 'Được', en: 'Yes' },
  no: { vi: 'Không được', en: 'No' },
  accountSuspended: {
    vi: 'Tài khoản này đang bị nền tảng đình chỉ.',
    en: 'The platform has suspended their account.',
  },
});
