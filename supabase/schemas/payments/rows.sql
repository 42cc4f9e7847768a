insert into public.permissions (module, key, name_vi, name_en)
values ('core', 'core.payments.test_mode', 'Bật và tắt chế độ thử thanh toán', 'Switch payments'' test mode');

insert into public.role_permissions (role_id, module, permission, scope)
select id, module, 'core.payments.test_mode', 'all' from public.roles where key = 'core.owner';

insert into private.rate_rules (action, max_hits, period) values ('payment_start', 20, '1 hour');

insert into private.personal_data (table_name, user_column, left_out) values ('bills', 'payer_id', '{payee,pay_token,assignee_id}');

insert into private.jobs (key, due_function, run_function, name_vi, name_en) values
  ('vnpay', null, null, 'Hỏi VNPay về giao dịch chưa rõ', 'Asking VNPay about unanswered payments');

insert into private.dependants (subject, table_name, effect, name_vi, name_en, only_where, measure) values
  ('branches', 'bills', 'blocks', 'hoá đơn', 'bills', 'd.branch_id = r.id', default),
  ('businesses', 'payments', 'blocks', 'khoản thanh toán', 'payments', 'd.business_id = r.id', null),
  ('businesses', 'write_offs', 'blocks', 'khoản xoá nợ', 'write-offs', 'd.business_id = r.id', null);
