import { defineTexts } from '@/shared/i18n/texts';

export const rightTexts = defineTexts({
  module: { vi: 'Phân hệ', en: 'Module' },
  everyModule: { vi: 'Mọi phân hệ', en: 'All modules' },
  permission: { vi: 'Quyền', en: 'Permission' },
  roles: { vi: 'Vai trò', en: 'Roles' },
  noRole: { vi: 'Chưa có vai trò', en: 'No role' },
  branch: { vi: 'Chi nhánh', en: 'Branch' },
  noBranch: { vi: 'Không thuộc chi nhánh nào', en: 'No branch' },
  comesWith: { vi: 'Đi kèm với {{names}}', en: 'Comes with {{names}}' },
  alsoGives: { vi: 'Kèm theo: {{names}}', en: 'Also gives {{names}}' },
  implied: { vi: 'Đi kèm', en: 'Implied' },
  scope: { vi: 'Phạm vi', en: 'Scope' },
  scopeOf: { vi: 'Phạm vi của “{{name}}”', en: 'Scope of “{{name}}”' },
  'scope.own': { vi: 'Chỉ của mình', en: 'Own only' },
  'scope.branch': { vi: 'Trong chi nhánh', en: 'In their branch' },
  'scope.all': { vi: 'Toàn tiệm', en: 'Whole business' },
});
