insert into public.sale_channels (key, name_vi, name_en) values ('counter', 'Tại quầy', 'Counter');

insert into private.deletables (subject, table_name, allowed_if) values ('tax_rates', 'tax_rates', null);

insert into private.dependants (subject, table_name, effect, name_vi, name_en, only_where, measure) values
  ('branches', 'sales', 'blocks', 'đơn bán', 'sales', 'd.branch_id = r.id and d.bill_id is null', default),
  ('branches', 'parked_sales', 'deleted', 'đơn đang tạm lưu', 'parked sales', 'd.branch_id = r.id', default),
  ('customer_links', 'sales', 'unlinked', 'đơn còn nợ', 'sales that are still unpaid', 'd.customer_id = r.id and d.has_due and (d.closed_at is not null or d.is_on_account)', default),
  ('customer_links', 'sales', 'unlinked', 'đơn đã mua tại quầy', 'paid sales at the counter',
    $$d.customer_id = r.id and not d.has_due and d.channel = 'counter'$$, default),
  ('businesses', 'sales', 'deleted', 'đơn bán', 'sales', 'd.business_id = r.id', null);
