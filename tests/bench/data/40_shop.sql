insert into shop_settings (business_id) select business_id from bench.traders;

create temp view goods as
  select business_id, bench.id('product', business * 100 + n) as id, n from bench.traders, generate_series(0, 9) n;

insert into shop_products (id, business_id, name, created_at) select id, business_id, 'Bình gốm ' || n, bench.now() from goods;
insert into shop_variants (id, business_id, product_id, sku, price, stock) select id, business_id, id, 'GOM-' || n, 100000, 1000 from goods;

insert into shop_orders (
  id, business_id, reference, status, buyer_id, assignee_id, recipient_name, province_code,
  summary, subtotal, discount, shipping_fee, paid, payment_method, bill_id, created_at, closed_at
)
select bench.id('order', n), business_id, 'MH' || n, 'completed', account_id, bench.id('staff', staff), 'Khách ' || n, '01',
  '1 × Bình gốm', 100000, 0, 30000, 130000, 'cod', case when nth / 20 % 2 = 0 then bench.id('bill', n) end, at, at
from bench.history;

insert into shop_order_lines (business_id, order_id, variant_id, position, name, sku, price, quantity)
select business_id, bench.id('order', n), bench.id('product', business * 100 + nth % 10), 1, 'Bình gốm', 'GOM', 100000, 1
from bench.history;

insert into shop_stock_moves (business_id, variant_id, kind, change, stock_after, order_id, created_at)
select business_id, bench.id('product', business * 100 + nth % 10), 'ordered', -1, 1000, bench.id('order', n), at
from bench.history;
