import { useEffect, useState } from 'react';
import { keepDraft, readDraft } from '@/shared/form/drafts';
import { useWrite } from '@/shared/ui/use-write';
import { findVoucher } from './api';

/** The code that is being typed, and the voucher that was found for one. Both outlast the page. */
export function useVoucher(businessId: string) {
  const draftName = `voucher.${businessId}`;
  const [kept] = useState<{ code?: string; id?: string }>(() => readDraft(draftName));
  const [code, setCode] = useState(kept.code ?? '');
  const [id, setId] = useState(kept.id);
  useEffect(() => keepDraft(draftName, code || id ? { code, id } : {}), [draftName, code, id]);
  const finding = useWrite({
    mutationFn: () => findVoucher(businessId, code),
    onSuccess(found) {
      setId(found);
      setCode('');
    },
  });
  const isTyped = code.trim() !== '';
  return {
    id,
    code,
    isTyped,
    isFinding: finding.isPending,
    error: finding.error,
    type(typed: string) {
      setCode(typed);
      if (finding.isError) finding.reset();
    },
    apply: () => isTyped && finding.mutate(),
    remove() {
      setId(undefined);
      // The page may be gone before the effect runs.
      keepDraft(draftName, {});
    },
  };
}

export type Voucher = ReturnType<typeof useVoucher>;
