import { hasRows } from '@/shared/data/has-rows';
import { supabase } from '@/shared/data/supabase';
import type { FirstSteps } from '@/shared/routing/manifest';

export default {
  about: {
    vi: 'Lịch hẹn theo từng thợ, đặt lịch trực tuyến, tính tiền và tích điểm.',
    en: 'A calendar for each person, online booking, check-out and loyalty.',
  },
  title: { vi: 'Bắt đầu nhận lịch hẹn', en: 'Start taking bookings' },
  needs: { permission: ['salon.onboarding.run', 'salon.bookings.read'] },
  steps: [
    {
      title: { vi: 'Thiết lập salon', en: 'Set up your salon' },
      why: {
        vi: 'Giờ mở cửa, dịch vụ và nhân viên, theo từng bước. Xong là khách đặt lịch được.',
        en: 'Hours, services and staff, a step at a time. Then customers can book.',
      },
      to: 'salon/setup',
      isDone: (business_id) =>
        hasRows(
          supabase
            .from('salon_settings')
            .select('business_id')
            .match({ business_id, setup_step: 'done' }),
        ),
    },
    {
      title: { vi: 'Nhận lịch hẹn đầu tiên', en: 'Take the first booking' },
      why: {
        vi: 'Ghi lịch cho khách gọi điện, hoặc đón một khách vãng lai.',
        en: 'Enter one for a caller, or serve a walk-in.',
      },
      to: 'salon/calendar',
      isDone: (business_id) =>
        hasRows(supabase.from('appointments').select('id').match({ business_id, module: 'salon' })),
    },
  ],
} satisfies FirstSteps;
