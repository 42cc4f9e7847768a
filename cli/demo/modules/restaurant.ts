import type { AuthTarget } from '../accounts.ts';
import { addBranch, daily, type Listing, openBusiness } from '../businesses.ts';
import { daysAgo } from '../clock.ts';
import { acceptPayments, type DemoVnpay } from '../money.ts';
import { hire } from '../people.ts';
import type { Stage } from '../stage.ts';
import { chargeVat, nameTaxpayer } from '../tax.ts';
import { playHistory } from './restaurant/history.ts';
import { addDishPictures, writeMenu } from './restaurant/menu.ts';
import { layOut } from './restaurant/plan.ts';
import { playTonight, takeReservations } from './restaurant/tonight.ts';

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
    ['Mâm cơm đặt trước', 480000],
    ['Cỗ giỗ giao tận nhà', 1800000],
    ['Đặt tiệc gia đình', 2500000],
  ],
};

export async function loadRestaurant(
  stage: Stage,
  vnpay: DemoVnpay | undefined,
  target: AuthTarget,
): Promise<void> {
  const restaurant = await daysAgo(stage, 46, () => openBusiness(stage, listing));
  const { address, hours, owner } = listing;
  const first = await addBranch(stage, restaurant, { name: 'Chi nhánh Ba Đình', address, hours });
  const second = await addBranch(stage, restaurant, {
    name: 'Chi nhánh Tây Hồ',
    address: ['01', 'Phường Tây Hồ', '6 ngõ Sen Sớm'],
    hours,
  });

  for (const job of ['manager', 'staff', 'kitchen', 'cashier'] as const) {
    await hire(stage, restaurant, `restaurant-${job}`, `restaurant.${job}`, first);
  }
  const payee = { business_id: restaurant.id, module: 'restaurant', manager: owner };
  await acceptPayments(stage, payee, vnpay);

  const menu = await writeMenu(stage, restaurant.id, second);
  await nameTaxpayer(stage, restaurant, {
    kind: 'company',
    legal_name: 'Công ty TNHH Ẩm thực Bếp Rơm',
    tax_code: '0000000401',
  });
  await chargeVat(stage, restaurant, 'restaurant_dishes');
  const main = await layOut(stage, restaurant.id, first, 'main');
  const lakeside = await layOut(stage, restaurant.id, second, 'lakeside');
  await playHistory(stage, menu, [main, lakeside], vnpay);
  await playTonight(stage, menu, main, lakeside);
  await takeReservations(stage, main);
  await addDishPictures(stage, target, restaurant.id);
}
