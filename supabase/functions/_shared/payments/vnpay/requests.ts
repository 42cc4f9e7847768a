import type { Context, Refund } from './context.ts';
import { toOrderInfo, toVnpayAmount, toVnpayDate, VERSION } from './format.ts';
import type { Fields } from './signature.ts';

const aboutPayment = ({ payment, terminal }: Context, command: string, ip: string) => ({
  vnp_Version: VERSION,
  vnp_Command: command,
  vnp_TmnCode: terminal.tmn_code,
  vnp_TxnRef: payment.reference,
  vnp_IpAddr: ip,
});

export interface Payer {
  ip: string;
  locale: 'vi' | 'en';
  returnUrl: string;
}

export const payRequest = (context: Context, { ip, locale, returnUrl }: Payer): Fields => ({
  ...aboutPayment(context, 'pay', ip),
  vnp_Amount: toVnpayAmount(context.payment.amount),
  vnp_CurrCode: 'VND',
  vnp_Locale: locale === 'vi' ? 'vn' : 'en',
  vnp_OrderInfo: toOrderInfo(`${context.payment.reference} ${context.description}`),
  vnp_OrderType: 'other',
  vnp_ReturnUrl: returnUrl,
  vnp_CreateDate: toVnpayDate(context.payment.created_at),
  vnp_ExpireDate: toVnpayDate(context.payment.expires_at),
});

// VNPay finds a payment by its reference and the date that its pay URL carried.
const merchantRequest = (context: Context, command: string, ip: string) => ({
  ...aboutPayment(context, command, ip),
  vnp_TransactionDate: toVnpayDate(context.payment.created_at),
  vnp_CreateDate: toVnpayDate(context.now),
});

export const queryRequest = (context: Context, ip: string): Fields => ({
  ...merchantRequest(context, 'querydr', ip),
  vnp_RequestId: crypto.randomUUID().replaceAll('-', ''),
  vnp_OrderInfo: `Truy van ${context.payment.reference}`,
});

export const refundRequest = (
  context: Context,
  refund: Refund,
  actorId: string,
  ip: string,
): Fields => ({
  ...merchantRequest(context, 'refund', ip),
  vnp_RequestId: refund.reference,
  vnp_TransactionType: refund.amount === context.payment.amount ? '02' : '03',
  vnp_Amount: toVnpayAmount(refund.amount),
  vnp_TransactionNo: context.payment.provider_transaction ?? '0',
  vnp_CreateBy: actorId.replaceAll('-', ''),
  vnp_OrderInfo: `Hoan tien ${refund.reference}`,
});
