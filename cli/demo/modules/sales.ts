import type { Stage } from '../stage.ts';
import { openTill } from './sales/till.ts';

async function atTheSalon(stage: Stage) {
  const { sell } = await openTill(stage, 'salon', 'salon-owner', 'salon-owner');
  await sell(24.2, { items: { 'Cắt tóc nam': 1 }, by: 'salon-staff', pay: 'cash' });
  await sell(16.5, {
    items: { 'Gội dưỡng sinh': 2 },
    customer: 'Nguyễn Thị Hạnh',
    discount: { percent: 10, reason: 'Khách quen' },
    pay: 'card',
  });
  await sell(8.3, { items: { 'Cắt tóc nam': 1, 'Gội sấy': 1 }, by: 'salon-staff', pay: 'cash' });
  await sell(3.6, { items: { 'Uốn sóng nước': 1 }, customer: 'Phạm Ánh Tuyết', pay: 'account' });
}

async function atTheRestaurant(stage: Stage) {
  const till = await openTill(stage, 'restaurant', 'restaurant-admin', 'restaurant-cashier');
  await till.sell(22.1, { items: { 'Nem rán': 2, 'Trà đá': 2 }, pay: 'cash' });
  const party = await till.sell(13.4, {
    items: { 'Cơm niêu sườn rim': 12, 'Nộm hoa chuối': 4, 'Chả lá lốt': 4 },
    by: 'restaurant-manager',
    discount: { percent: 5, reason: 'Cơm văn phòng' },
    pay: 'transfer',
  });
  await till.nameBuyer(13.39, party, [
    'Công ty TNHH Giấy Dó Xanh',
    '0000000409',
    '3 phố Giấy Mới, Phường Ba Đình, Hà Nội',
  ]);
  await till.sell(4.2, { items: { 'Cơm niêu gà nấm': 2, 'Đậu tẩm hành': 1 }, pay: 'card' });
}

async function atTheShop(stage: Stage) {
  const till = await openTill(stage, 'shop', 'shop-admin', 'shop-staff');
  const { sell } = till;
  const by = 'shop-admin';
  const [mug, bowl] = ['Cốc cà phê men hoả biến · Men ngọc', 'Tô mì Quảng lòng rộng · Men nâu'];
  const [candle, teapot] = ['Chân nến Hoài Phố', 'Ấm trà quai tròn'];

  await sell(27.3, { items: { [mug]: 2, [candle]: 1 }, pay: 'cash' });
  const bowls = await sell(20.6, { items: { [bowl]: 4 }, pay: 'cash' });
  await till.takeBackBroken(19.4, bowls, 'Một chiếc bị nứt chân');

  const customer = 'Huỳnh Thanh Tùng';
  const discount = { percent: 15, reason: 'Khách sỉ' };
  await sell(15.2, { items: { [bowl]: 10, [mug]: 6 }, by, customer, discount, pay: 'account' });

  const small = await sell(11.5, { items: { [`${teapot} · 350 ml`]: 1 }, pay: 'transfer' });
  const exchange = { of: small, reason: 'Đổi lấy ấm lớn hơn' };
  await sell(9.3, { items: { [`${teapot} · 600 ml`]: 1 }, by, exchange, pay: 'cash' });

  await till.collectDebt(6.4, customer, 800000);
  await sell(2.7, {
    items: { 'Cặp chén trà Sớm Mai': 1, [candle]: 2 },
    by,
    customer: 'Tôn Nữ Hoài An',
    discount: { amount: 10000, reason: 'Bớt số lẻ' },
    pay: 'card',
  });
  await till.park(0.01, 'Chị áo xanh', { [mug]: 4, [candle]: 2 });
}

/** A month of items at each trade's till. */
export async function loadSales(stage: Stage): Promise<void> {
  await atTheSalon(stage);
  await atTheRestaurant(stage);
  await atTheShop(stage);
}
