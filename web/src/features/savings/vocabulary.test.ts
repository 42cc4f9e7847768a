import { expect, test } from 'vitest';
import { changeLabel } from '../../shared/log/describe-change';
import vocabulary from './vocabulary';

test.each([
  ['savings_rates', '3 tháng', 'en', '3 months'],
  ['savings_types', '1 tháng', 'en', '1 month'],
  ['savings_rates', 'Không kỳ hạn', 'en', 'On demand'],
  ['savings_rates', '3 tháng', 'vi', '3 tháng'],
  ['savings_rates', 'Lộc xuân 3 tháng', 'en', 'Lộc xuân 3 tháng'],
  ['savings_depositors', '3 tháng', 'en', '3 tháng'],
] as const)('the label of %s “%s” reads in %s as “%s”', (entity, label, locale, expected) => {
  expect(changeLabel({ entity, label }, { vocabulary, locale })).toBe(expected);
});
