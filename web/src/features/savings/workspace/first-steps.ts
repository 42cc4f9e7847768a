import { hasRows } from '@/shared/data/has-rows';
import { supabase } from '@/shared/data/supabase';
import type { FirstSteps } from '@/shared/routing/manifest';
import { branchStep } from '../../core/workspace/branches/first-step';

const books = (business_id: string) =>
  supabase.from('savings_books').select('id').match({ business_id });

export default {
  about: {
    vi: 'Sổ tiết kiệm, tính lãi, sổ cái và báo cáo cho một quỹ.',
    en: 'Passbooks, interest, a ledger and reports for a savings desk.',
  },
  title: { vi: 'Bắt đầu nhận tiền gửi', en: 'Start taking deposits' },
  needs: { permission: ['savings.books.open', 'core.branches.manage'] },
  steps: [
    branchStep({
      vi: 'Mỗi sổ thuộc về một chi nhánh, kể cả khi quỹ chỉ có một quầy.',
      en: 'Each book belongs to a branch, even if you have only one counter.',
    }),
    {
      title: { vi: 'Thêm người gửi đầu tiên', en: 'Add your first depositor' },
      why: { vi: 'Cần họ tên và số căn cước.', en: 'It takes a name and a citizen ID.' },
      to: 'savings/depositors',
      isDone: (business_id) =>
        hasRows(supabase.from('savings_depositors').select('id').match({ business_id })),
    },
    {
      title: { vi: 'Mở sổ đầu tiên', en: 'Open the first book' },
      why: {
        vi: 'Quỹ có sẵn ba loại tiết kiệm. Hãy xem lại lãi suất trước khi mở.',
        en: 'Three savings types are ready. Check their rates before you do.',
      },
      to: 'savings/books',
      isDone: (business_id) => hasRows(books(business_id)),
    },
    {
      title: { vi: 'Mời giao dịch viên thu tiền', en: 'Invite a teller to take the cash' },
      why: {
        vi: 'Chỉ giao dịch viên được thu chi, chủ quỹ thì không. Sổ nằm ở hàng chờ cho đến lúc đó.',
        en: 'Only a teller moves money, not the owner. Until then the book waits in the queue.',
      },
      to: 'team',
      isDone: (business_id) => hasRows(books(business_id).not('opened_on', 'is', null)),
    },
  ],
} satisfies FirstSteps;
