import { useNavigate } from 'react-router';
import { useWorkspace } from '@/shared/access/use-permissions';
import { keepDraft } from '@/shared/form/drafts';
import type { Cart } from '../till/cart';
import { counterDraft, keptCart } from '../till/use-cart';
import type { StaffSale } from './api';

/** The till of a sale's trade and branch. */
export function useTillOf({ module, branch_id }: StaffSale) {
  const { id: business_id, slug } = useWorkspace();
  const navigate = useNavigate();
  const draft = counterDraft({ business_id, module });
  const path = `/w/${slug}/charges?module=${module}${branch_id ? `&branch=${branch_id}` : ''}`;
  return {
    path,
    /** Lines that the till already has stay on it. */
    openWith({ lines = [], ...more }: Partial<Cart>) {
      const cart = keptCart(draft);
      keepDraft(draft, { ...cart, ...more, lines: [...cart.lines, ...lines] });
      navigate(path);
    },
  };
}
