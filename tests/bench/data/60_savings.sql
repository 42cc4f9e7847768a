insert into savings_regulations (business_id, min_opening, min_top_up, days_before_withdrawal, allows_early_withdrawal, created_at)
select business_id, 1000000, 100000, 15, true, '2020-01-01' from bench.traders;
insert into savings_types (id, business_id, term_months) select bench.id('type', business), business_id, 0 from bench.traders;
insert into savings_rates (business_id, type_id, percent, effective_on)
select business_id, bench.id('type', business), 0.5, '2020-01-01' from bench.traders;

-- A book for each customer, with the same id.
insert into savings_depositors (id, business_id, name, citizen_id, created_at)
select id, business_id, name, lpad(substr(name, 7), 12, '0'), created_at from customer_links where module = 'salon';

insert into savings_books (
  id, business_id, number, branch_id, depositor_id, type_id, term_months, status, opening_amount, balance,
  opened_on, period_start, period_end, withdrawable_on, allows_early_withdrawal, created_at
)
select link_id, business_id, row_number() over (partition by business_id order by link_id), bench.id('branch', business * 10),
  link_id, bench.id('type', business), 0, 'open', 100000, count(*) * 100000,
  min(at)::date, '2026-06-01', '2026-07-01', min(at)::date, true, min(at)
from bench.history group by link_id, business_id, business;

insert into savings_entries (business_id, book_id, branch_id, reference, kind, amount, balance, booked_on, value_on, teller_id, created_at)
select business_id, link_id, bench.id('branch', business * 10), 'TK' || n, 'deposit', 100000, 100000,
  at::date, at::date, bench.id('staff', business * 100), at
from bench.history;
