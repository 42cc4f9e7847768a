import { rpc } from '../api/fixtures.ts';
import { dayIn } from '../api/salon/fixtures.ts';
import { ownerSql, persona, personas } from '../support/index.ts';

/** The demo's sums, balances, stock and rights, as its people ask the API for them. */
export async function readFigures() {
  const sql = ownerSql();
  const businessOf = async (slug) => ({
    business_id: (await sql`select id from businesses where slug = ${slug}`)[0].id,
  });
  const salon = await businessOf('salon-may-hong');
  const restaurant = await businessOf('com-nha-bep-rom');
  const shop = await businessOf('gom-moc-dat-nau');
  const desk = await businessOf('quy-tiet-kiem-heo-dat');
  const branches = await sql`select id from branches where business_id = ${restaurant.business_id}`;
  const days = { from_day: dayIn(-90), to_day: dayIn(0) };

  const questions = [
    ['admin', 'payment_totals', { module: 'marketplace' }],
    ['salon-owner', 'payment_totals', { ...salon, module: 'salon' }],
    ['salon-owner', 'salon_figures', { ...salon, ...days }],
    ['salon-owner', 'salon_revenue_report', { ...salon, ...days }],
    ['user', 'my_salon_loyalty', {}],
    ['restaurant-admin', 'payment_totals', { ...restaurant, module: 'restaurant' }],
    ['restaurant-admin', 'restaurant_sales', { ...restaurant, ...days }],
    ...branches.flatMap(({ id }) => [
      ['restaurant-admin', 'restaurant_stock_levels', { branch_id: id }],
      ['restaurant-admin', 'restaurant_unpaid_bills', { branch_id: id }],
    ]),
    ['shop-admin', 'payment_totals', { ...shop, module: 'shop' }],
    ['shop-admin', 'shop_basic_figures', { ...shop, ...days }],
    ['shop-admin', 'shop_advanced_figures', { ...shop, ...days }],
    ['shop-admin', 'export_shop_products', shop],
    ['savings-accountant', 'search_savings_books', desk],
    ['savings-accountant', 'savings_cash_report', { ...desk, ...days }],
    ...personas.map((name) => [name, 'my_access', {}]),
  ];
  return Promise.all(
    questions.map(async ([who, name, args]) => {
      return { who, name, args, answer: await rpc(await persona(who), name, args) };
    }),
  );
}
