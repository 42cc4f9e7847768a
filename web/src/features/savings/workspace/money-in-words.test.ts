import { expect, test } from 'vitest';
import { moneyInWords } from './money-in-words';

test.each([
  [0, 'Không', 'Zero'],
  [5, 'Năm', 'Five'],
  [10, 'Mười', 'Ten'],
  [11, 'Mười một', 'Eleven'],
  [15, 'Mười lăm', 'Fifteen'],
  [21, 'Hai mươi mốt', 'Twenty-one'],
  [40, 'Bốn mươi', 'Forty'],
  [55, 'Năm mươi lăm', 'Fifty-five'],
  [101, 'Một trăm lẻ một', 'One hundred one'],
  [105, 'Một trăm lẻ năm', 'One hundred five'],
  [1_000, 'Một nghìn', 'One thousand'],
  [1_021, 'Một nghìn không trăm hai mươi mốt', 'One thousand twenty-one'],
  [1_005_000, 'Một triệu không trăm lẻ năm nghìn', 'One million five thousand'],
  [15_000_000, 'Mười lăm triệu', 'Fifteen million'],
  [
    10_401_096,
    'Mười triệu bốn trăm lẻ một nghìn không trăm chín mươi sáu',
    'Ten million four hundred one thousand ninety-six',
  ],
  [1_000_000_005, 'Một tỷ không trăm lẻ năm', 'One billion five'],
  [
    21_015_000_000,
    'Hai mươi mốt tỷ không trăm mười lăm triệu',
    'Twenty-one billion fifteen million',
  ],
  [1_000_000_000_000, 'Một nghìn tỷ', 'One trillion'],
  [2_500_000_000_000, 'Hai nghìn năm trăm tỷ', 'Two trillion five hundred billion'],
  [1_001_000_000_000, 'Một nghìn không trăm lẻ một tỷ', 'One trillion one billion'],
  [1_000_000_000_000_000, 'Một triệu tỷ', 'One quadrillion'],
])('%i in words', (amount, vi, en) => {
  expect(moneyInWords(amount, 'vi')).toBe(`${vi} đồng`);
  expect(moneyInWords(amount, 'en')).toBe(`${en} dong`);
});
