import { defineTexts } from '../i18n/texts';

export const formTexts = defineTexts({
  required: { vi: 'Vui lòng điền mục này', en: 'Please fill this in' },
  choose: { vi: 'Vui lòng chọn một mục', en: 'Please choose one' },
  pick: { vi: 'Hãy chọn một mục trong danh sách', en: 'Pick one from the list' },
  tooShort: { vi: 'Cần ít nhất {{min}} ký tự', en: 'Use at least {{min}} characters' },
  tooLong: { vi: 'Tối đa {{max}} ký tự', en: 'Use at most {{max}} characters' },
  between: {
    vi: 'Nhập số nguyên từ {{min}} đến {{max}}',
    en: 'Enter a whole number from {{min}} to {{max}}',
  },
  badEmail: {
    vi: 'Nhập địa chỉ e-mail, ví dụ ten@example.com',
    en: 'Enter an e-mail address, such as name@example.com',
  },
  badPhone: {
    vi: 'Nhập số điện thoại, ví dụ 0912 345 678',
    en: 'Enter a phone number, such as 0912 345 678',
  },
  badWebAddress: {
    vi: 'Nhập địa chỉ web, ví dụ example.com',
    en: 'Enter a web address, such as example.com',
  },
  badPercent: {
    vi: 'Hãy nhập một số dưới 100, tối đa {{decimals}} chữ số thập phân',
    en: 'Enter a number under 100, with at most {{decimals}} decimals',
  },
  badAmount: { vi: 'Nhập số tiền, ví dụ 150.000', en: 'Enter an amount, such as 150.000' },
  tooMuch: { vi: 'Tối đa {{max}}', en: 'At most {{max}}' },
  showPassword: { vi: 'Hiện hoặc ẩn', en: 'Show or hide' },
  noOption: { vi: 'Không tìm thấy', en: 'Nothing found' },
  province: { vi: 'Tỉnh / thành phố', en: 'Province or city' },
  ward: { vi: 'Phường / xã', en: 'Ward or commune' },
  street: { vi: 'Số nhà, tên đường', en: 'Number and street' },
});
