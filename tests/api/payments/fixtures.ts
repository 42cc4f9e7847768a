import { sandboxTerminal } from '../../../cli/vnpay-sandbox/terminals.ts';
import { signQuery } from '../../../supabase/functions/_shared/payments/vnpay/signature.ts';
import { ownerSql, stack } from '../../support/index.ts';
import { callFunction, newBusiness, rpc } from '../fixtures.ts';

export const key = () => ({ idempotency_key: crypto.randomUUID() });

/** A business that takes cash, transfers and, through the sandbox, VNPay. */
export async function newPayee(module = 'salon') {
  const business = await newBusiness([module]);
  const { owner, business_id } = business;
  const terminal = sandboxTerminal();
  await rpc(owner, 'save_payment_settings', {
    business_id,
    module,
    accepts_cash: true,
    bank_bin: '000000',
    bank_account: '0000000000',
    bank_account_name: 'Test',
  });
  await callFunction('vnpay-settings', owner.accessToken, { business_id, module, ...terminal });
  return { ...business, module, terminal };
}

export type Payee = Awaited<ReturnType<typeof newPayee>>;

export async function newCharge({ owner, business_id, module }: Payee, amount = 500_000) {
  const charge = { business_id, module, description: 'Gội đầu', amount, ...key() };
  const bill_id: string = await rpc(owner, 'create_charge', charge);
  const [bill] = await ownerSql()`select pay_token from bills where id = ${bill_id}`;
  return { bill_id, token: bill.pay_token as string };
}

/** A guest's pending VNPay payment. */
export async function startVnpay(token: string) {
  const { body } = await callFunction('vnpay-create', null, { token, ...key() });
  const order = Object.fromEntries(new URL(body.url).searchParams);
  return { payment_id: body.payment_id as string, url: body.url as string, order };
}

export const choose = (url: string, choice: 'pay' | 'cancel') =>
  fetch(url, { method: 'POST', body: new URLSearchParams({ choice }), redirect: 'manual' });

export const ipnFor = (order: Record<string, string>, secret: string, change = {}) =>
  signQuery(
    {
      vnp_TmnCode: order.vnp_TmnCode,
      vnp_TxnRef: order.vnp_TxnRef,
      vnp_Amount: order.vnp_Amount,
      vnp_TransactionNo: '14000001',
      vnp_ResponseCode: '00',
      vnp_TransactionStatus: '00',
      ...change,
    },
    secret,
  );

export async function sendIpn(query: string): Promise<string> {
  const response = await fetch(`${stack().apiUrl}/functions/v1/vnpay-ipn?${query}`);
  return (await response.json()).RspCode;
}

/** A bill's sums and its payments' states, as the database has them. */
export async function books(billId: string) {
  const [bill] = await ownerSql()`
    select paid::int, refunded::int,
      array(select status::text from payments where bill_id = b.id order by created_at) as payments
    from bills b where id = ${billId}`;
  return bill;
}
