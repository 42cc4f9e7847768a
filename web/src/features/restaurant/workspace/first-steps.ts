import { hasRows } from '@/shared/data/has-rows';
import { supabase } from '@/shared/data/supabase';
import type { FirstSteps } from '@/shared/routing/manifest';
import { branchStep } from '../../core/workspace/branches/first-step';

export default {
  about: {
    vi: 'Gọi món bằng mã QR, sơ đồ bàn, bảng bếp, thu ngân và đặt bàn.',
    en: 'Ordering by QR, a floor plan, a kitchen board, a till and reservations.',
  },
  title: { vi: 'Bắt đầu nhận gọi món', en: 'Start serving' },
  needs: { permission: ['restaurant.settings.manage', 'core.branches.manage'] },
  steps: [
    branchStep({
      vi: 'Bàn và đơn gọi món thuộc về một chi nhánh, kể cả khi quán chỉ có một nơi.',
      en: 'Tables and orders belong to a branch, even if you have only one place.',
    }),
    {
      title: { vi: 'Đăng món đầu tiên', en: 'Publish your first dish' },
      why: {
        vi: 'Thêm từng món, hoặc nhập cả thực đơn từ Excel.',
        en: 'Add dishes one by one, or import the menu from Excel.',
      },
      to: 'restaurant/dishes',
      isDone: (business_id) =>
        hasRows(
          supabase
            .from('restaurant_dishes')
            .select('id')
            .match({ business_id, is_published: true }),
        ),
    },
    {
      title: { vi: 'Xếp bàn', en: 'Lay out your tables' },
      why: {
        vi: 'Mỗi bàn có một mã QR để khách tự gọi món.',
        en: 'Each gets a QR code, from which guests order.',
      },
      to: 'restaurant/tables',
      isDone: (business_id) =>
        hasRows(
          supabase
            .from('restaurant_tables')
            .select('id')
            .match({ business_id })
            .is('removed_at', null),
        ),
    },
    {
      title: { vi: 'Gửi đơn đầu tiên vào bếp', en: 'Send the first order' },
      why: {
        vi: 'Mở một bàn trên sơ đồ rồi chọn món, hoặc quét mã QR của bàn.',
        en: 'Open a table on the floor and pick dishes, or scan its QR code.',
      },
      to: 'restaurant/floor',
      isDone: (business_id) =>
        hasRows(supabase.from('restaurant_orders').select('id').match({ business_id })),
    },
  ],
} satisfies FirstSteps;
