import { expect, test } from 'vitest';
import { setLocale } from '../../shared/i18n/i18n';
import { describeBill } from './describe-bill';

test('a deposit is described in the reader’s language, and typed words are left alone', () => {
  setLocale('en');
  expect(describeBill({ description: 'Đặt cọc LH7C38M4TZC2' })).toBe('Deposit for LH7C38M4TZC2');
  expect(describeBill({ description: 'Đặt cọc tiệc cưới' })).toBe('Đặt cọc tiệc cưới');
  setLocale('vi');
  expect(describeBill({ description: 'Đặt cọc LH7C38M4TZC2' })).toBe('Đặt cọc LH7C38M4TZC2');
});
