import type { Enums } from '../../shared/database.types';
import type { Localized } from '../../shared/i18n/texts';

export const taxpayerNames: Record<Enums<'taxpayer_kind'>, Localized> = {
  household: { vi: 'Hộ kinh doanh', en: 'Household business' },
  company: { vi: 'Doanh nghiệp', en: 'Company' },
};
