import { defineTexts } from '../../../../shared/i18n/texts';

export const serviceTexts = defineTexts('services', {
  title: { vi: 'Dịch vụ', en: 'Services' },
  lead: {
    vi: 'Bảng giá của tiệm. Khách có thể tìm ra tiệm bằng tên các dịch vụ đã đăng.',
    en: 'Your price list. People can find you by the names of your published services.',
  },
  search: { vi: 'Tìm dịch vụ', en: 'Search services' },
  all: { vi: 'Tất cả', en: 'All' },
  published: { vi: 'Đã đăng', en: 'Published' },
  hidden: { vi: 'Đang ẩn', en: 'Hidden' },
  name: { vi: 'Tên dịch vụ', en: 'Service name' },
  description: { vi: 'Mô tả (không bắt buộc)', en: 'Description (optional)' },
  price: { vi: 'Giá', en: 'Price' },
  duration: { vi: 'Thời lượng', en: 'Duration' },
  minutes: { vi: 'Số phút (không bắt buộc)', en: 'Minutes (optional)' },
  isPublished: { vi: 'Hiện trên trang của tiệm', en: 'Show on the public page' },
  'none.all': { vi: 'Tiệm chưa có dịch vụ nào', en: 'No services yet' },
  'none.published': { vi: 'Chưa có dịch vụ nào được đăng', en: 'Nothing is published yet' },
  'none.hidden': { vi: 'Không có dịch vụ nào đang ẩn', en: 'Nothing is hidden' },
  noneHint: {
    vi: 'Hãy bắt đầu với dịch vụ mà khách hỏi nhiều nhất.',
    en: 'Start with the one that customers ask for most.',
  },
  add: { vi: 'Thêm dịch vụ', en: 'Add a service' },
  added: { vi: 'Đã thêm dịch vụ', en: 'Service added' },
  edit: { vi: 'Sửa dịch vụ', en: 'Edit the service' },
  publish: { vi: 'Đăng lên trang', en: 'Publish' },
  'publish.done': { vi: 'Đã đăng {{name}}', en: '{{name}} is published' },
  hide: { vi: 'Ẩn khỏi trang', en: 'Unpublish' },
  'hide.done': { vi: 'Đã ẩn {{name}}', en: '{{name}} is hidden' },
  delete: { vi: 'Xoá dịch vụ', en: 'Delete the service' },
  'delete.message': {
    vi: '“{{name}}” sẽ bị xoá vĩnh viễn. Nếu chỉ tạm ngưng, hãy ẩn dịch vụ đi.',
    en: '“{{name}}” will be deleted for good. If it is only on hold, unpublish it instead.',
  },
  'delete.done': { vi: 'Đã xoá dịch vụ', en: 'Service deleted' },
});
