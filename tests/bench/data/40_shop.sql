insert into shop_settings (business_id) select business_id from bench.traders;

-- The salon's customers buy here too.
insert into customer_links (id, business_id, customer_id, module, name, phone, created_at)
select md5(id::text)::uuid, business_id, customer_id, 'shop', name, phone, created_at from customer_links;

create temp view goods as
  select business_id, bench.id('product', business * 100 + n) as id, n from bench.traders, generate_series(0, 9) n;

insert into shop_products (id, business_id, name, created_at) select id, business_id, 'Bình gốm ' || n, bench.now() from goods;
insert into shop_variants (id, business_id, product_id, sku, price, stock) select id, business_id, id, 'GOM-' || n, 100000, 1000 from goods;

insert into shop_orders (
  id, business_id, reference, status, buyer_id, customer_link_id, assignee_id, recipient_name, province_code,
  summary, subtotal, discount, shipping_fee, paid, payment_method, bill_id, created_at, closed_at
)
select bench.id('order', n), business_id, 'MH' || n, 'completed', account_id, md5(link_id::text)::uuid, bench.id('staff', staff),
  'Khách ' || n, '01', '1 × Bình gốm', 100000, 0, 30000, 130000, 'cod', case when nth / 20 % 2 = 0 then bench.id('bill', n) end, at, at
from bench.history;

insert into shop_order_lines (business_id, order_id, variant_id, position, name, sku, price, quantity)
select business_id, bench.id('order', n), bench.id('product', business * 100 + nth % 10), 1, 'Bình gốm', 'GOM', 100000, 1
from bench.history;

insert into shop_stock_moves (business_id, variant_id, kind, change, stock_after, order_id, created_at)
select business_id, bench.id('product', business * 100 + nth % 10), 'ordered', -1, 1000, bench.id('order', n), at
from bench.history;

-- Each buyer of the last fifth of the history has had a chat with the shop.
insert into shop_conversations (business_id, user_id, customer_name, is_closed, preview, last_message_at)
select business_id, account_id, 'Khách ' || max(n), max(at) < bench.now() - interval '2 days', 'Còn hàng không?', max(at)
from bench.recent where account_id is not null group by 1, 2 order by 6;

insert into shop_messages (business_id, conversation_id, author_id, is_from_shop, body, created_at)
select business_id, id, user_id, false, preview, last_message_at from shop_conversations, generate_series(1, 3);
