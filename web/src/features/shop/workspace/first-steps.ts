import { hasRows } from '@/shared/data/has-rows';
import { supabase } from '@/shared/data/supabase';
import type { FirstSteps } from '@/shared/routing/manifest';

export default {
  about: {
    vi: 'Cửa hàng trực tuyến với giỏ hàng, đơn hàng, tồn kho và mã giảm giá.',
    en: 'An online storefront with a cart, orders, stock and vouchers.',
  },
  title: { vi: 'Bắt đầu bán hàng', en: 'Start selling' },
  needs: { permission: ['shop.products.create', 'shop.orders.view_all', 'shop.settings.system'] },
  steps: [
    {
      title: { vi: 'Đăng bán sản phẩm đầu tiên', en: 'Put your first product on sale' },
      why: {
        vi: 'Chỉ cần tên, giá và số lượng đang có.',
        en: 'A name, a price and how many you have are enough.',
      },
      to: 'shop/products/new',
      isDone: (business_id) =>
        hasRows(
          supabase.from('shop_products').select('id').match({ business_id, is_published: true }),
        ),
    },
    {
      title: { vi: 'Thêm tài khoản ngân hàng', en: 'Add your bank account' },
      why: {
        vi: 'Để khách chuyển khoản bằng mã QR. Nếu chưa có, khách trả tiền khi nhận hàng.',
        en: 'So that customers can pay by QR. Without one, they pay on delivery.',
      },
      to: 'payment-settings?module=shop',
      isDone: (business_id) =>
        hasRows(
          supabase
            .from('payment_settings')
            .select('module')
            .match({ business_id, module: 'shop' })
            .not('bank_bin', 'is', null),
        ),
    },
    {
      title: { vi: 'Nhận đơn hàng đầu tiên', en: 'Get the first order' },
      why: {
        vi: 'Mở cửa hàng từ trang này và gửi đường dẫn cho khách. Đơn mới sẽ hiện ở đó.',
        en: 'Open your storefront from this page and share its link. New orders appear there.',
      },
      to: 'shop/today',
      isDone: (business_id) =>
        hasRows(supabase.from('shop_orders').select('id').match({ business_id })),
    },
  ],
} satisfies FirstSteps;
