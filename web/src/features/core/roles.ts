import type { Enums } from '../../shared/database.types';
import { defineTexts } from '../../shared/i18n/texts';

export type AdminRole = Enums<'admin_role'>;

export const adminRoles = ['Admin', 'Moderator', 'Editor'] as const satisfies AdminRole[];

export const roleTexts = defineTexts({
  Admin: { vi: 'Quản trị viên', en: 'Admin' },
  Moderator: { vi: 'Kiểm duyệt viên', en: 'Moderator' },
  Editor: { vi: 'Biên tập viên', en: 'Editor' },
});
