import { hasRows } from '@/shared/data/has-rows';
import { supabase } from '@/shared/data/supabase';
import type { Localized } from '@/shared/i18n/texts';
import type { FirstStep } from '@/shared/routing/manifest';

/** For a trade whose records belong to a branch. */
export const branchStep = (why: Localized): FirstStep => ({
  title: { vi: 'Thêm chi nhánh đầu tiên', en: 'Add your first branch' },
  why,
  to: 'branches',
  isDone: (business_id) => hasRows(supabase.from('branches').select('id').match({ business_id })),
});
