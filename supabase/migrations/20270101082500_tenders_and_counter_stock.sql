-- Apart from the migration that uses them, because a new value cannot be used in the transaction that adds it.
alter type public.payment_method add value 'other';
alter type public.payment_method add value 'exchange';
alter type public.shop_stock_kind add value 'sold' before 'ordered';
alter type public.shop_stock_kind add value 'taken_back' before 'ordered';
alter type public.restaurant_stock_reason add value 'sale';
alter type public.restaurant_stock_reason add value 'return';
