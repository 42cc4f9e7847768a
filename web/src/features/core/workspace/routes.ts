import {
  IconAddressBook,
  IconDatabaseExport,
  IconHandStop,
  IconHeadset,
  IconHistory,
  IconId,
  IconMapPin,
  IconPuzzle,
  IconShieldCheck,
  IconShieldSearch,
  IconUsers,
} from '@tabler/icons-react';
import type { PageRoute } from '@/shared/routing/manifest';

const group = { vi: 'Quản lý', en: 'Management' };

export default [
  {
    path: 'customers',
    needs: { duty: 'customers_read' },
    page: () => import('./customers/CustomersPage'),
    menu: { label: { vi: 'Khách hàng', en: 'Customers' }, icon: IconAddressBook, order: 20 },
  },
  {
    path: 'team',
    needs: { duty: 'team_read' },
    page: () => import('./team/TeamPage'),
    menu: { label: { vi: 'Nhân sự', en: 'Team' }, icon: IconUsers, group, order: 800 },
  },
  {
    path: 'team/:memberId',
    needs: { duty: 'team_read' },
    page: () => import('./member/MemberPage'),
  },
  {
    path: 'roles',
    needs: { duty: 'team_assign' },
    page: () => import('./roles/RolesPage'),
    menu: { label: { vi: 'Vai trò', en: 'Roles' }, icon: IconShieldCheck, group, order: 810 },
  },
  {
    path: 'access',
    needs: { duty: 'team_read' },
    page: () => import('./explorer/ExplorerPage'),
    menu: {
      label: { vi: 'Tra cứu quyền', en: 'Access explorer' },
      icon: IconShieldSearch,
      group,
      order: 815,
    },
  },
  {
    path: 'branches',
    needs: { duty: 'branches_read' },
    page: () => import('./branches/BranchesPage'),
    menu: { label: { vi: 'Chi nhánh', en: 'Branches' }, icon: IconMapPin, group, order: 820 },
  },
  {
    path: 'modules',
    needs: { permission: 'core.modules.manage' },
    page: () => import('./modules/ModulesPage'),
    menu: { label: { vi: 'Phân hệ', en: 'Modules' }, icon: IconPuzzle, group, order: 830 },
  },
  {
    path: 'audit',
    needs: { duty: 'audit_read' },
    page: () => import('./audit/AuditPage'),
    menu: {
      label: { vi: 'Nhật ký thay đổi', en: 'Audit log' },
      icon: IconHistory,
      group,
      order: 880,
    },
  },
  {
    path: 'refusals',
    needs: { duty: 'refusals_read' },
    page: () => import('./audit/RefusalsPage'),
    menu: {
      label: { vi: 'Lần bị từ chối', en: 'Refused attempts' },
      icon: IconHandStop,
      group,
      order: 890,
    },
  },
  {
    path: 'support-sessions',
    needs: { permission: 'core.team.manage' },
    page: () => import('../support/SupportSessionsPage'),
    menu: {
      label: { vi: 'Phiên hỗ trợ', en: 'Support sessions' },
      icon: IconHeadset,
      group,
      order: 892,
    },
  },
  {
    path: 'export',
    needs: { permission: 'core.data.export' },
    page: () => import('./export/ExportPage'),
    menu: {
      label: { vi: 'Xuất dữ liệu', en: 'Export' },
      icon: IconDatabaseExport,
      group,
      order: 895,
    },
  },
  {
    path: 'my-rights',
    needs: 'nothing',
    page: () => import('./member/MyRightsPage'),
    menu: { label: { vi: 'Quyền của tôi', en: 'My rights' }, icon: IconId, group, order: 900 },
  },
] satisfies PageRoute[];
