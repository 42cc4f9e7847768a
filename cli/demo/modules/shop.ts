import { daily, openBusiness } from '../businesses.ts';
import { addCustomers, hire } from '../people.ts';
import type { Stage } from '../stage.ts';

export async function loadShop(stage: Stage): Promise<void> {
  const shop = await openBusiness(stage, {
    owner: 'shop-admin',
    name: 'Gốm Mộc Đất Nâu',
    category: 'shop',
    modules: ['shop'],
    phone: '0900 000 501',
    address: ['48', 'Phường Hội An', '19 đường Bàn Xoay'],
    description: 'Chén, đĩa và bình hoa vuốt tay, không chiếc nào giống chiếc nào.',
    hours: daily('08:00', '21:00'),
    services: [
      ['Lớp vuốt gốm', 250000, 90],
      ['Khắc tên lên gốm', 50000, 15],
      ['Gói quà', 30000],
    ],
  });
  await hire(stage, shop, 'shop-staff', 'shop.staff');

  await addCustomers(stage, shop, 'shop', [
    { name: 'Huỳnh Thanh Tùng', phone: '0900 000 511', tags: ['khách sỉ'] },
    { name: 'Cao Thị Ngân', phone: '0900 000 512', notes: 'Giao trong giờ hành chính.' },
    { name: 'Kiều Đăng Khoa', phone: '0900 000 513' },
    { name: 'Tôn Nữ Hoài An', phone: '0900 000 514', tags: ['khách quen'] },
  ]);
}
