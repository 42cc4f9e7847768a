import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { findVoucher } from './api';

/** The code that is being typed, and the voucher that was found for one. */
export function useVoucher(businessId: string) {
  const [code, setCode] = useState('');
  const [id, setId] = useState<string>();
  const finding = useMutation({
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
    remove: () => setId(undefined),
  };
}

export type Voucher = ReturnType<typeof useVoucher>;
