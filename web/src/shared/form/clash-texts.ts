import { defineTexts } from '../i18n/texts';

export const clashTexts = defineTexts({
  title: {
    vi: 'Có người vừa sửa mục này trong lúc bạn đang nhập',
    en: 'Somebody else changed this while you were typing',
  },
  lead: {
    vi: 'Thay đổi của bạn chưa được lưu. Lưu lần nữa để giữ bản của bạn.',
    en: 'Your changes are not saved yet. Save again to keep yours.',
  },
  theirs: { vi: 'Bản của họ', en: 'Theirs' },
  mine: { vi: 'Bản của bạn', en: 'Yours' },
  take: { vi: 'Dùng bản của họ', en: 'Use theirs' },
  blank: { vi: '(để trống)', en: '(blank)' },
  unlisted: {
    vi: '(một mục chưa có trong danh sách này)',
    en: '(one that is not in this list yet)',
  },
  yes: { vi: 'Có', en: 'Yes' },
  no: { vi: 'Không', en: 'No' },
});
