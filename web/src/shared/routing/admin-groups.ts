/** The headings of the admin menu, which several modules fill. */
export const adminGroups = {
  marketplace: { vi: 'Tiệm và khách', en: 'Marketplace' },
  money: { vi: 'Tiền', en: 'Money' },
  content: { vi: 'Nội dung', en: 'Content' },
  people: { vi: 'Tài khoản', en: 'People' },
  system: { vi: 'Hệ thống', en: 'System' },
};
