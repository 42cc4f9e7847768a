import { defineTexts } from '@/shared/i18n/texts';

export const bulkTexts = defineTexts({
  title: { vi: 'Sản phẩm hàng loạt', en: 'Products in bulk' },
  lead: {
    vi: 'Xuất ra bảng tính, sửa, rồi nhập lại.',
    en: 'Export a spreadsheet, edit it, and import it again.',
  },
  import: { vi: 'Nhập từ bảng tính', en: 'Import a spreadsheet' },
  importHint: {
    vi: 'Mỗi dòng là một phân loại. SKU đã có thì được sửa, ô trống giữ nguyên giá trị cũ. SKU mới cần tên và giá, và các dòng cùng tên là một sản phẩm. Cột tồn kho đặt lại số đang bán, nên hãy để trống nếu tệp đã cũ.',
    en: 'A row is a variant. A known SKU is changed, and a blank cell leaves what is there. A new SKU needs a name and a price, and rows of one name are one product. Stock is set to the number given, so leave it blank in an old file.',
  },
  reprice: { vi: 'Đổi giá', en: 'Change prices' },
  direction: { vi: 'Thay đổi', en: 'Change' },
  raisePercent: { vi: 'Tăng theo %', en: 'Raise by a percent' },
  lowerPercent: { vi: 'Giảm theo %', en: 'Lower by a percent' },
  raiseSum: { vi: 'Tăng một số tiền', en: 'Raise by a sum' },
  lowerSum: { vi: 'Giảm một số tiền', en: 'Lower by a sum' },
  by: { vi: 'Mức', en: 'By' },
  roundTo: { vi: 'Làm tròn đến', en: 'Round to' },
  preview: { vi: 'Xem trước', en: 'Preview' },
  examples: {
    vi: 'Áp dụng cho {{count}} phân loại. Đơn đã đặt giữ giá cũ.',
    en: {
      one: 'This reaches {{count}} variant. Orders keep their prices.',
      other: 'This reaches {{count}} variants. Orders keep their prices.',
    },
  },
  repriced: { vi: 'Đã đổi giá', en: 'Prices changed' },
});
