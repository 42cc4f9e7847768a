import type { Database } from '../database.types';
import { toAppError } from '../errors/to-app-error';
import { defineTexts } from '../i18n/texts';
import { notify } from '../ui/notify';
import { supabase } from './supabase';
import { unwrap } from './unwrap';

const { t } = defineTexts({
  savedOnce: {
    vi: 'Lần gửi trước không có phản hồi. Nội dung này chỉ được ghi một lần.',
    en: 'An earlier try got no answer. This is recorded only once.',
  },
});

const prefix = 'tiem.request.';
/** Later than this, the same contents are more likely the next customer's than a retry. */
const retryWindow = 2 * 60 * 60 * 1000;
/** These say that the key is spent, and on what. */
const spent = ['idempotency_key_reused', 'payment_not_pending'];

/** A hash, because a request holds names and addresses and the storage outlives the session. */
async function slotOf(request: unknown) {
  const { session } = (await supabase.auth.getSession()).data;
  const bytes = new TextEncoder().encode(JSON.stringify([session?.user.id, request]));
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return prefix + btoa(String.fromCharCode(...hash));
}

function unansweredKey(slot: string) {
  const [key, sentAt] = localStorage.getItem(slot)?.split(' ') ?? [];
  return Date.now() - Number(sentAt) < retryWindow ? key : undefined;
}

/**
 * Runs a write under an idempotency key that belongs to its contents until it is answered. So a
 * retry makes one record, also after a reload or from another tab, and other contents make another.
 */
export async function once<Result>(request: unknown, write: (key: string) => Promise<Result>) {
  const slot = await slotOf(request);
  const earlier = unansweredKey(slot);
  const key = earlier ?? crypto.randomUUID();
  localStorage.setItem(slot, `${key} ${Date.now()}`);
  try {
    const result = await write(key);
    localStorage.removeItem(slot);
    if (earlier) notify({ message: t('savedOnce'), role: 'status', autoClose: 8000 });
    return result;
  } catch (cause) {
    const error = toAppError(cause);
    const mayHaveHappened = earlier || error.kind === 'offline' || error.kind === 'unexpected';
    if (!mayHaveHappened || spent.includes(error.key)) localStorage.removeItem(slot);
    throw cause;
  }
}

type Rpcs = Database['public']['Functions'];
type KeyedRpc = {
  [Name in keyof Rpcs]: 'idempotency_key' extends keyof Rpcs[Name]['Args'] ? Name : never;
}[keyof Rpcs];
export type OnceArgs<Name extends KeyedRpc> = Omit<Rpcs[Name]['Args'], 'idempotency_key'>;

/** What the page showed is no part of a request: the first try itself may have changed it. */
const isShownFigure = (name: string) => /^(seen|quoted)/.test(name);

/** Calls an RPC through `once`. `about` is whatever else it acts on, such as the lines of a cart. */
export function rpcOnce<Name extends KeyedRpc>(name: Name, args: OnceArgs<Name>, about?: unknown) {
  const asked = Object.entries(args).filter(([argument]) => !isShownFigure(argument));
  return once([name, asked, about], (idempotency_key) =>
    unwrap(supabase.rpc<KeyedRpc>(name, { ...args, idempotency_key } as never)),
  ) as Promise<Rpcs[Name]['Returns']>;
}
