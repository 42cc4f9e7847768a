import { addBranch, daily, type Listing, openBusiness } from '../businesses.ts';
import { hire } from '../people.ts';
import type { Stage } from '../stage.ts';

const listing: Listing = {
  owner: 'restaurant-admin',
  name: 'Cơm Nhà Bếp Rơm',
  category: 'restaurant',
  modules: ['restaurant'],
  phone: '0900 000 401',
  address: ['01', 'Phường Ba Đình', '28 phố Rơm Vàng'],
  description: 'Cơm niêu, cá kho và canh cua như bữa cơm ở quê.',
  hours: daily('10:00', '22:00'),
  services: [
    ['Mâm cơm bốn người', 480000],
    ['Cơm niêu cá kho', 95000],
    ['Đặt tiệc gia đình', 2500000],
  ],
};

export async function loadRestaurant(stage: Stage): Promise<void> {
  const restaurant = await openBusiness(stage, listing);
  const { address, hours } = listing;
  const first = await addBranch(stage, restaurant, { name: 'Chi nhánh Ba Đình', address, hours });
  await addBranch(stage, restaurant, {
    name: 'Chi nhánh Tây Hồ',
    address: ['01', 'Phường Tây Hồ', '6 ngõ Sen Sớm'],
    hours,
  });

  for (const job of ['manager', 'staff', 'kitchen', 'cashier'] as const) {
    await hire(stage, restaurant, `restaurant-${job}`, `restaurant.${job}`, first);
  }
}
