import { randomInt } from 'node:crypto';
import { readJsonFile, writeJsonFile } from '../stack/json-file.ts';

/** A payment or a refund. Amounts are as VNPay writes them, đồng × 100. */
export interface Movement {
  number: string;
  type: '01' | '02' | '03';
  amount: number;
  status: string;
  info: string;
  date: string;
}

export interface Transaction {
  /** The vnp_CreateDate of its pay URL, without which it is not found. */
  createdAt: string;
  payment: Movement;
  refunds: Movement[];
}

export const newNumber = () => String(randomInt(1e11, 1e12));

export type Ledger = ReturnType<typeof openLedger>;

/** What the sandbox has been paid and has refunded, in a file so that it survives a restart. */
export function openLedger(file: string) {
  const transactions = new Map(readJsonFile<[string, Transaction][]>(file));
  return {
    find: (tmnCode = '', reference = '') => transactions.get(`${tmnCode} ${reference}`),
    save(tmnCode = '', reference = '', transaction: Transaction) {
      transactions.set(`${tmnCode} ${reference}`, transaction);
      writeJsonFile(file, [...transactions]);
    },
  };
}
