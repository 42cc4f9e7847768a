import { fetchAll } from '@/shared/data/paging';
import type { ExtraExports } from '@/shared/routing/manifest';
import { selectExport } from './bulk/api';

export default {
  shop_variants_with_costs: (businessId) => fetchAll(() => selectExport(businessId)),
} satisfies ExtraExports;
