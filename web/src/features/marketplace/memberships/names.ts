import type { Enums } from '@/shared/database.types';
import type { Localized } from '@/shared/i18n/texts';
import { billStateNames } from '../../payments/names';

export const orderStatusNames: Record<Enums<'order_status'>, Localized> = {
  pending: billStateNames.open,
  paid: billStateNames.paid,
  rejected: { vi: 'Bị từ chối', en: 'Rejected' },
  cancelled: billStateNames.cancelled,
  refunded: { vi: 'Đã hoàn tiền', en: 'Refunded' },
};
