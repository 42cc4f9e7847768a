import type { Customer } from '../../people.ts';
import { type Account, accountNames } from '../../personas.ts';

type Service = [name: string, price: number, minutes: number, buffer: number];

export const menu: Record<string, Service[]> = {
  'Cắt và gội': [
    ['Cắt và tạo kiểu', 200000, 45, 0],
    ['Cắt tóc nam', 120000, 30, 0],
    ['Gội sấy', 90000, 30, 0],
    ['Gội dưỡng sinh', 250000, 60, 15],
  ],
  'Màu và phục hồi': [
    ['Nhuộm thời trang', 850000, 120, 15],
    ['Uốn sóng nước', 750000, 120, 15],
    ['Phục hồi tóc hư tổn', 550000, 60, 15],
  ],
};

interface Stylist {
  name: string;
  title: string;
  login?: Account;
  /** A pattern for the names of their services. */
  skills: string;
}

export const stylists: Stylist[] = [
  { name: accountNames['salon-owner'], title: 'Chủ salon', login: 'salon-owner', skills: '.' },
  {
    name: accountNames['salon-staff'],
    title: 'Thợ chính',
    login: 'salon-staff',
    skills: 'Cắt|Gội sấy|Nhuộm|Phục hồi',
  },
  { name: 'Mai Thu Hà', title: 'Thợ màu', skills: 'Nhuộm|Uốn|Phục hồi|Gội sấy' },
  { name: 'Bùi Khánh Vy', title: 'Thợ gội', skills: 'Gội|nam' },
];

const details: Omit<Customer, 'phone'>[] = [
  { name: 'Nguyễn Thị Hạnh', tags: ['khách quen'] },
  { name: 'Trần Bảo Trâm', notes: 'Da đầu nhạy cảm, cần thử thuốc trước.' },
  { name: 'Lê Văn Đạt' },
  { name: 'Phạm Ánh Tuyết', tags: ['khách quen', 'nhuộm'] },
  { name: 'Đoàn Mỹ Duyên', notes: 'Chỉ rảnh sau 18 giờ.' },
  ...[
    'Hồ Minh Châu',
    'Võ Thanh Nhàn',
    'Dương Gia Hân',
    'Lý Quốc Bảo',
    'Ngô Kim Oanh',
    'Tạ Phương Linh',
    'Châu Hải Yến',
    'La Thuỳ Dung',
    'Mạc Văn Khôi',
    'Ông Bích Trân',
    'Từ Ngọc Hiếu',
    'Quách Lệ Quyên',
  ].map((name) => ({ name })),
];

export const customers: Customer[] = details.map((customer, index) => ({
  ...customer,
  phone: `0900 000 ${311 + index}`,
}));
