import { fromVnpayAmount } from './format.ts';
import type { Fields } from './signature.ts';

/** VNPay sends a notification again until it hears 00 or 02. */
export const IPN_REPLIES = {
  recorded: { RspCode: '00', Message: 'Confirm Success' },
  unknown_payment: { RspCode: '01', Message: 'Order not found' },
  already_recorded: { RspCode: '02', Message: 'Order already confirmed' },
  wrong_amount: { RspCode: '04', Message: 'Invalid amount' },
  bad_signature: { RspCode: '97', Message: 'Invalid signature' },
  other: { RspCode: '99', Message: 'Unknown error' },
};

/** Null without a result: a pay URL has a valid signature too, and every payer holds one. */
export function resultOf(ipn: Fields) {
  if (!ipn.vnp_ResponseCode) return null;
  return {
    reference: ipn.vnp_TxnRef ?? '',
    // No payment is of nothing, so an amount that cannot be read is a wrong one.
    amount: fromVnpayAmount(ipn.vnp_Amount) ?? 0,
    is_paid: ipn.vnp_ResponseCode === '00' && ipn.vnp_TransactionStatus === '00',
    code: ipn.vnp_ResponseCode,
    transaction_no: ipn.vnp_TransactionNo || undefined,
  };
}
