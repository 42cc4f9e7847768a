import {
  IconArticle,
  IconBuildingStore,
  IconChartBar,
  IconFileCheck,
  IconHistory,
  IconLayout,
  IconLifebuoy,
  IconPackages,
  IconReceipt,
  IconSettings,
  IconSpeakerphone,
  IconStar,
  IconTool,
} from '@tabler/icons-react';
import { adminGroups } from '@/shared/routing/admin-groups';
import type { PageRoute } from '@/shared/routing/manifest';

export default [
  {
    path: 'registrations',
    needs: { permission: 'approve_business_registration' },
    page: () => import('./registrations/RegistrationsPage'),
    menu: {
      label: { vi: 'Đơn đăng ký', en: 'Registrations' },
      icon: IconFileCheck,
      group: adminGroups.marketplace,
      order: 10,
      waiting: async () => (await import('./waiting')).registrations(),
    },
  },
  {
    path: 'businesses',
    needs: { permission: 'manage_all_businesses' },
    page: () => import('./businesses/BusinessesPage'),
    menu: {
      label: { vi: 'Các tiệm', en: 'Businesses' },
      icon: IconBuildingStore,
      group: adminGroups.marketplace,
      order: 20,
    },
  },
  {
    path: 'activity',
    needs: { permission: 'view_activity_log' },
    page: () => import('./activity/ActivityPage'),
    menu: {
      label: { vi: 'Nhật ký hoạt động', en: 'Activity log' },
      icon: IconHistory,
      group: adminGroups.system,
      order: 90,
    },
  },
  {
    path: 'analytics',
    needs: { permission: 'view_analytics' },
    page: () => import('./analytics/AnalyticsPage'),
    menu: { label: { vi: 'Thống kê', en: 'Analytics' }, icon: IconChartBar, order: 5 },
  },
  {
    path: 'reviews',
    needs: { permission: 'manage_all_businesses' },
    page: () => import('./reviews/ReviewsPage'),
    menu: {
      label: { vi: 'Đánh giá', en: 'Reviews' },
      icon: IconStar,
      group: adminGroups.marketplace,
      order: 25,
    },
  },
  {
    path: 'packages',
    needs: { permission: 'manage_packages' },
    page: () => import('./packages/PackagesPage'),
    menu: {
      label: { vi: 'Gói thành viên', en: 'Packages' },
      icon: IconPackages,
      group: adminGroups.money,
      order: 40,
    },
  },
  {
    path: 'blog',
    needs: { permission: 'manage_platform_blog' },
    page: () => import('./blog/BlogPage'),
    menu: {
      label: { vi: 'Blog', en: 'Blog' },
      icon: IconArticle,
      group: adminGroups.content,
      order: 50,
    },
  },
  {
    path: 'announcements',
    needs: { permission: 'manage_announcements' },
    page: () => import('./announcements/AnnouncementsPage'),
    menu: {
      label: { vi: 'Thông báo', en: 'Announcements' },
      icon: IconSpeakerphone,
      group: adminGroups.content,
      order: 55,
    },
  },
  {
    path: 'content',
    needs: { permission: 'manage_site_content' },
    page: () => import('./content/ContentPage'),
    menu: {
      label: { vi: 'Nội dung trang', en: 'Site content' },
      icon: IconLayout,
      group: adminGroups.content,
      order: 60,
    },
  },
  {
    path: 'settings',
    needs: { permission: 'manage_system_settings' },
    page: () => import('./settings/SettingsPage'),
    menu: {
      label: { vi: 'Cài đặt hệ thống', en: 'System settings' },
      icon: IconSettings,
      group: adminGroups.system,
      order: 75,
    },
  },
  {
    path: 'tools',
    needs: { permission: 'use_admin_tools' },
    page: () => import('./tools/ToolsPage'),
    menu: {
      label: { vi: 'Công cụ', en: 'Tools' },
      icon: IconTool,
      group: adminGroups.system,
      order: 80,
    },
  },
  {
    path: 'orders',
    needs: { permission: 'manage_all_orders' },
    page: () => import('./orders/OrdersPage'),
    menu: {
      label: { vi: 'Đơn mua gói', en: 'Package orders' },
      icon: IconReceipt,
      group: adminGroups.money,
      order: 30,
      waiting: async () => (await import('./waiting')).transfers(),
    },
  },
  {
    path: 'orders/:id',
    needs: { permission: 'manage_all_orders' },
    page: () => import('./orders/OrderPage'),
  },
  {
    path: 'tickets',
    needs: { permission: 'manage_all_support_tickets' },
    page: () => import('./tickets/TicketsPage'),
    menu: {
      label: { vi: 'Yêu cầu hỗ trợ', en: 'Support tickets' },
      icon: IconLifebuoy,
      group: adminGroups.marketplace,
      order: 27,
      waiting: async () => (await import('./waiting')).tickets(),
    },
  },
  {
    path: 'tickets/:ticketId',
    needs: { permission: 'manage_all_support_tickets' },
    page: () => import('./tickets/TicketPage'),
  },
] satisfies PageRoute[];
