import { Badge } from '@mantine/core';
import type { Enums } from '@/shared/database.types';
import { useTexts } from '@/shared/i18n/texts';
import { listingTexts } from './texts';

export type BusinessStatus = Enums<'business_status'>;

export const businessStatuses = ['active', 'inactive', 'suspended'] as const;

const colors: Record<BusinessStatus, string> = {
  active: 'jade',
  inactive: 'gray',
  suspended: 'red',
};

export function StatusBadge({ status }: { status: BusinessStatus }) {
  const t = useTexts(listingTexts);
  return <Badge color={colors[status]}>{t(status)}</Badge>;
}
