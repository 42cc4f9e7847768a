import { defineTexts } from '@/shared/i18n/texts';

export const contentTexts = defineTexts({
  heading: { vi: 'Tiêu đề', en: 'Title' },
  picture: { vi: 'Ảnh', en: 'Picture' },
  banners: { vi: 'Banner', en: 'Banners' },
  bannersLead: {
    vi: 'Điều đầu tiên khách thấy khi vào cửa hàng.',
    en: 'The first thing that a visitor sees.',
  },
  addBanner: { vi: 'Thêm banner', en: 'Add a banner' },
  noBanners: { vi: 'Chưa có banner nào', en: 'No banners yet' },
  subtitle: { vi: 'Dòng phụ', en: 'Subtitle' },
  leadsTo: { vi: 'Dẫn đến', en: 'Leads to' },
  allProducts: { vi: 'Mọi sản phẩm', en: 'All products' },
  position: { vi: 'Thứ tự', en: 'Position' },
  articles: { vi: 'Bài viết', en: 'Articles' },
  articlesLead: {
    vi: 'Hướng dẫn và tin tức trên cửa hàng.',
    en: 'Guides and news in the storefront.',
  },
  addArticle: { vi: 'Viết bài', en: 'Write an article' },
  noArticles: { vi: 'Chưa có bài viết nào', en: 'No articles yet' },
  search: { vi: 'Tìm theo tiêu đề', en: 'Search by title' },
  summary: { vi: 'Tóm tắt', en: 'Summary' },
  body: { vi: 'Nội dung', en: 'Text' },
  isPublished: { vi: 'Đăng lên cửa hàng', en: 'Publish it in the storefront' },
  published: { vi: 'Đã đăng', en: 'Published' },
  draft: { vi: 'Bản nháp', en: 'Draft' },
  date: { vi: 'Ngày đăng', en: 'Date' },
});
