import { useState } from 'react';
import type { Duty } from '@/shared/database.types';
import type { Method } from '../names';
import type { Bill } from './api';

const staffOnly: Partial<Record<Method, Duty>> = {
  cash: 'payments_collect',
  simulated: 'payments_simulate',
};

/** The way to pay that is on screen, and the pending transfer whose QR it shows. */
export function useChoice(bill: Bill) {
  const [chosen, choose] = useState(bill.payments.at(-1)?.method);
  // The latest is shown until the viewer starts one. Null: they want another amount.
  const [shownId, showTransfer] = useState<string | null>();

  const offered = bill.methods.filter((method) => {
    const duty = staffOnly[method];
    return !duty || bill.duties.includes(duty);
  });
  const method = offered.find((one) => one === chosen) ?? offered[0];
  const pending =
    bill.state === 'open' && method === 'transfer'
      ? bill.payments.filter((one) => one.method === 'transfer' && one.status === 'pending')
      : [];
  const transfer =
    shownId === undefined ? pending.at(-1) : pending.find(({ id }) => id === shownId);
  return { offered, method, choose, transfer, showTransfer };
}

export type Choice = ReturnType<typeof useChoice>;
