import { queryOptions } from '@tanstack/react-query';
import { invoke } from '../../../shared/data/invoke';
import { supabase } from '../../../shared/data/supabase';
import { failure, unwrap } from '../../../shared/data/unwrap';
import type { Enums } from '../../../shared/database.types';
import type { Locale } from '../../../shared/i18n/i18n';
import { live } from '../../../shared/live/live';
import { isId } from '../../../shared/routing/is-id';
import type { HandledPayment } from '../actions/api';
import type { Method } from '../names';
import type { Amounts } from '../vnpay-amounts';

export interface BillPayment extends HandledPayment {
  tendered: number | null;
  created_at: string;
  captured_at: string | null;
}

/** The JSON of `checkout()`, which the generated types know only as `Json`. */
export interface Bill {
  token: string;
  bill_id: string;
  description: string;
  state: Enums<'bill_state'>;
  /** The price. The total is less goodwill and write-offs, and nothing once the bill is cancelled or expired. */
  amount: number;
  goodwill: number;
  written_off: number;
  total: number;
  paid: number;
  refunded: number;
  due: number;
  owed: number;
  smallest_part: number | null;
  expires_at: string | null;
  return_path: string | null;
  /** Null for the platform. */
  payee: { name: string; phone: string; address: string; time_zone: string } | null;
  methods: Method[];
  /** Null if the payee does not take VNPay. Else it is among the methods only if the bill fits. */
  vnpay_amounts: Amounts | null;
  bank: { bin: string; account: string; account_name: string } | null;
  duties: Enums<'duty'>[];
  payments: BillPayment[];
  /** Empty for the payer. */
  write_offs: { id: string; amount: number; reason: string; created_at: string }[];
}

const pollEveryMs = 2000;

/** It polls while the bill is open, because a guest has no events to listen to. */
export const billQuery = (token: string) =>
  queryOptions({
    queryKey: ['checkout', token],
    async queryFn(): Promise<Bill> {
      // A link that was cut short in a message is no fault of ours.
      if (!isId(token)) {
        throw await failure({ code: 'PT404', message: 'bill_not_found' });
      }
      return { ...((await unwrap(supabase.rpc('checkout', { token }))) as unknown as Bill), token };
    },
    refetchInterval: ({ state }) => state.data?.state === 'open' && pollEveryMs,
    ...live('payments'),
  });

interface Part {
  amount: number;
  idempotency_key: string;
}

export const collectCash = ({ bill_id }: Bill, cash: Part & { tendered?: number }) =>
  unwrap(supabase.rpc('collect_cash', { bill_id, ...cash }));

export const simulatePayment = ({ bill_id }: Bill, part: Part) =>
  unwrap(supabase.rpc('simulate_payment', { bill_id, ...part }));

/** The whole is left for the database to name, since a part may have been paid a moment ago. */
export const startTransfer = ({ token, due }: Bill, amount: number) =>
  unwrap(supabase.rpc('start_transfer', { token, amount: amount === due ? undefined : amount }));

export const startVnpay = ({ token }: Bill, part: Part, locale: Locale) =>
  invoke<{ url: string }>('vnpay-create', { token, locale, ...part });
