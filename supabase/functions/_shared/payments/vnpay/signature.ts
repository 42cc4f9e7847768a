import { createHmac } from 'node:crypto';
import { isSameSecret } from '../../same-secret.ts';

export type Fields = Partial<Record<string, string>>;

const hmac = (text: string, secret: string) =>
  createHmac('sha512', secret).update(text).digest('hex');

const matches = ({ vnp_SecureHash = '' }: Fields, expected: string) =>
  isSameSecret(vnp_SecureHash.toLowerCase(), expected);

/** The non-empty parameters but the two hash fields, sorted by key and form-encoded. */
export function canonicalQuery(fields: Fields): string {
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries(fields)) {
    if (value && /^vnp_(?!SecureHash(Type)?$)/.test(key)) query.set(key, value);
  }
  query.sort();
  return query.toString();
}

/** The query string of a pay URL, a return URL or an IPN. */
export function signQuery(fields: Fields, secret: string): string {
  const query = canonicalQuery(fields);
  return `${query}&vnp_SecureHash=${hmac(query, secret)}`;
}

export const isSignedQuery = (fields: Fields, secret: string) =>
  matches(fields, hmac(canonicalQuery(fields), secret));

const REQUEST = 'RequestId Version Command TmnCode';
const ANSWER =
  'ResponseId Command ResponseCode Message TmnCode TxnRef Amount BankCode PayDate ' +
  'TransactionNo TransactionType TransactionStatus OrderInfo';

/** The merchant API signs values joined by `|`, in these orders. */
const SIGNED_FIELDS = {
  querydr: {
    request: `${REQUEST} TxnRef TransactionDate CreateDate IpAddr OrderInfo`,
    answer: `${ANSWER} PromotionCode PromotionAmount`,
  },
  refund: {
    request: `${REQUEST} TransactionType TxnRef Amount TransactionNo TransactionDate CreateBy CreateDate IpAddr OrderInfo`,
    answer: ANSWER,
  },
};

export type Command = keyof typeof SIGNED_FIELDS;
type Side = 'request' | 'answer';

function messageHash(command: Command, side: Side, fields: Fields, secret: string): string {
  const values = SIGNED_FIELDS[command][side].split(' ').map((name) => fields[`vnp_${name}`] ?? '');
  return hmac(values.join('|'), secret);
}

export const signMessage = (
  command: Command,
  side: Side,
  fields: Fields,
  secret: string,
): Fields => ({ ...fields, vnp_SecureHash: messageHash(command, side, fields, secret) });

export const isSignedMessage = (command: Command, side: Side, fields: Fields, secret: string) =>
  matches(fields, messageHash(command, side, fields, secret));
