// What a page sends that was opened a while ago, or that sends it twice.
import { beforeAll, expect, it } from 'vitest';
import { anonClient, newUser, ownerSql } from '../../support/index.ts';
import { inParallel, newBusiness, rpc } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { at, daily, dayIn, newSalon, type Salon } from './fixtures.ts';

let salon: Salon;
beforeAll(async () => {
  salon = await newSalon(daily('00:00', '23:45'));
});

const outcome = async (name: string, args: object, client = salon.owner.client) =>
  (await client.rpc(name, args)).error?.message ?? 'ok';
const withAn = () => [{ service_id: salon.cut, staff_id: salon.an.staff_id }];
const read = async (table: string, id: string) =>
  (await salon.owner.client.from(table).select().eq('id', id).single().throwOnError()).data;
const visitOf = async (id: string) =>
  (
    await ownerSql()`
      select v.token, v.revision from private.salon_visits v join appointments a on a.visit_id = v.id where a.id = ${id}`
  )[0];

it('takes one of two moves that saw the same time, and its repeat', async () => {
  const booking_id = await salon.bookAtDesk(withAn(), at('01:00'));
  const seen = { starts_at: (await read('salon_bookings', booking_id)).starts_at };
  const times = [at('02:00'), at('03:00')];
  const move = (starts_at: string) =>
    outcome('update_salon_booking', { booking_id, starts_at, seen });
  const results = await Promise.all(times.map(move));
  expect(results.toSorted()).toEqual(['changed_meanwhile', 'ok']);
  expect(await move(times[results.indexOf('ok')])).toBe('ok');
});

it('changes a status only from the status and the time that were seen', async () => {
  const booking_id = await salon.bookAtDesk(withAn(), at('05:00'));
  const seen = { booking_id, seen_status: 'confirmed', seen_starts_at: at('05:00') };
  const set = (more: object) => outcome('set_salon_booking_status', { ...seen, ...more });
  expect(await set({ status: 'arrived', seen_starts_at: at('04:00') })).toBe('changed_meanwhile');
  expect(await inParallel(2, () => set({ status: 'arrived' }))).toEqual(['ok', 'ok']);
  expect(await set({ status: 'cancelled' })).toBe('changed_meanwhile');
  expect((await read('salon_bookings', booking_id)).status).toBe('arrived');
});

it('mails a guest once about a move or a cancellation that is sent twice', async () => {
  const id = await salon.bookAtDesk(withAn(), at('07:00'), { email: 'hoa@example.test' });
  const { token, revision } = await visitOf(id);
  const twice = (name: string, args: object) =>
    inParallel(2, () => outcome(name, args, anonClient()));
  expect(await twice('move_salon_ticket', { token, starts_at: at('08:00') })).toEqual(['ok', 'ok']);
  expect(await twice('cancel_salon_ticket', { token })).toEqual(['ok', 'ok']);
  expect((await visitOf(id)).revision).toBe(revision + 2);
  expect(await outcome('move_salon_ticket', { token, starts_at: at('08:00') })).toBe(
    'salon_past_cutoff',
  );
});

it('mails nobody about a move into the past', async () => {
  const own = await newSalon([...daily('00:00', '12:00'), ...daily('12:00', '00:00')]);
  const booking_id = await own.bookAtDesk([{ service_id: own.cut }], at('10:00'), {
    email: 'hoa@example.test',
  });
  const { revision } = await visitOf(booking_id);
  await rpc(own.owner, 'update_salon_booking', {
    booking_id,
    starts_at: new Date(Date.now() - 20 * 3_600_000),
  });
  expect((await visitOf(booking_id)).revision).toBe(revision);
  await rpc(own.owner, 'update_salon_booking', { booking_id, starts_at: at('11:00') });
  expect((await visitOf(booking_id)).revision).toBe(revision + 1);
});

it('lets a person pick a booking twice', async () => {
  const booking_id = await salon.bookAtDesk([{ service_id: salon.cut }], at('10:00'), {
    leaves_unassigned: true,
  });
  const pick = () => outcome('pick_salon_booking', { booking_id }, salon.binh.client);
  expect(await inParallel(2, pick)).toEqual(['ok', 'ok']);
});

it('approves only the leave that was seen, and keeps any part of it approved', async () => {
  const day = dayIn(20);
  const id = await salon.insert('salon_time_off', {
    staff_id: salon.an.staff_id,
    starts_at: at('09:00', day),
    ends_at: at('12:00', day),
  });
  const endAt = async (time: string) => {
    await salon.owner.client
      .from('salon_time_off')
      .update({ ends_at: at(time, day) })
      .eq('id', id)
      .throwOnError();
    const { status, starts_at, ends_at } = await read('salon_time_off', id);
    return { status, starts_at, ends_at };
  };
  const decide = (seen: object, is_approved = true, answer?: string) =>
    outcome('decide_salon_time_off', { time_off_id: id, is_approved, seen, answer });

  const [asked, longer] = [await endAt('12:00'), await endAt('18:00')];
  expect(await decide(asked)).toBe('changed_meanwhile');
  expect([await decide(longer, true, 'Được'), await decide(longer)]).toEqual(['ok', 'ok']);
  expect(await decide(longer, false)).toBe('changed_meanwhile');
  expect((await endAt('11:00')).status).toBe('approved');
  expect((await read('salon_time_off', id)).answer).toBe('Được');
  expect((await endAt('11:15')).status).toBe('pending');
});

it('lists the bookings that other hours would strand, to those who may read them', async () => {
  const own = await newSalon(daily('18:00', '03:00'));
  const { business_id, an, binh, owner, cut } = own;
  const book = (staff_id: string, starts_at: string) =>
    own.bookAtDesk([{ service_id: cut, staff_id }], starts_at);
  const evening = await book(an.staff_id, at('19:00'));
  const night = await book(an.staff_id, at('01:00', dayIn(4)));
  const other = await book(binh.staff_id, at('21:00'));
  const stranded = (args: object, who = owner) =>
    rpc(who, 'salon_hours_conflicts', { business_id, ...args });
  const staff_ids = [an.staff_id];

  expect(await stranded({ staff_ids, day: dayIn(3), hours: [] })).toEqual([evening, night]);
  expect(await stranded({ staff_ids, day: dayIn(4), hours: [] })).toEqual([]);
  expect(await stranded({ staff_ids, hours: daily('18:00', '01:30') })).toEqual([night]);
  expect(await stranded({ staff_ids, hours: null })).toEqual([]);
  expect(await stranded({ hours: daily('18:00', '20:00') })).toEqual([other, night]);
  expect(await stranded({ hours: [] }, binh)).toEqual([other]);
  expect(await stranded({ hours: [] }, salon.owner)).toEqual([]);

  await own.insert('salon_day_overrides', { staff_id: an.staff_id, day: dayIn(3), periods: [] });
  expect(await stranded({ hours: [] })).toEqual([other]);
});

it('adds a person, invites them and imports a sheet once for each key', async () => {
  const { business_id, owner } = salon;
  async function thrice(name: string, args: object) {
    const request = { ...args, ...key() };
    const answers = await inParallel(3, () => rpc(owner, name, request));
    expect(answers).toEqual(Array(3).fill(answers[0]));
    return answers[0];
  }
  const staff_id = await thrice('save_salon_staff', { business_id, name: 'Chi' });
  await thrice('invite_salon_staff', { staff_id, email: `${staff_id}@example.test` });
  expect((await read('salon_team', staff_id)).invited_email).toBe(`${staff_id}@example.test`);
  const rows = [{ name: 'Lan', phone: '0912000777' }];
  expect(await thrice('import_salon_customers', { business_id, rows })).toBe(1);
});

it('refuses details, a login and figures that have changed since they were seen', async () => {
  const { business_id, owner, an } = salon;
  const staff_id = await rpc(owner, 'save_salon_staff', { business_id, name: 'Dung' });
  const retitle = (title: string) =>
    outcome('save_salon_staff', {
      business_id,
      staff_id,
      name: 'Dung',
      title,
      seen: { title: null },
    });
  expect((await Promise.all(['Thợ chính', 'Thợ phụ'].map(retitle))).toSorted()).toEqual([
    'changed_meanwhile',
    'ok',
  ]);

  const link = { staff_id: an.staff_id, user_id: owner.id, seen: { user_id: null } };
  expect(await outcome('link_salon_staff', link)).toBe('changed_meanwhile');
  expect(await outcome('link_salon_staff', { ...link, user_id: an.id })).toBe('ok');

  const customer_id = await rpc(owner, 'save_customer', {
    business_id,
    module: 'salon',
    name: 'Mai',
  });
  const adjust = (visit_count: number) =>
    outcome('adjust_salon_metrics', {
      customer_id,
      visit_count,
      total_spent: 0,
      seen: { visit_count: 0 },
    });
  expect([await adjust(3), await adjust(4)]).toEqual(['ok', 'changed_meanwhile']);
});

it('books an old request once, and not after its customer has cancelled it', async () => {
  const { owner, business_id } = await newBusiness();
  const asker = await newUser();
  const ask = (time: string) =>
    rpc(asker, 'request_appointment', {
      business_id,
      starts_at: at(time),
      customer_name: 'Tư',
      customer_phone: '0912000403',
      ...key(),
    });
  const [open, cancelled] = [await ask('10:00'), await ask('12:00')];
  await rpc(asker, 'cancel_my_appointment', { appointment_id: cancelled });
  await rpc(owner, 'set_module', { business_id, module: 'salon', is_enabled: true });
  const { client } = owner;
  await client
    .from('businesses')
    .update({ opening_hours: daily('09:00', '20:00') })
    .eq('id', business_id)
    .throwOnError();
  const { data: service } = await client
    .from('services')
    .insert({ business_id, name: 'Gội', price: 1000, duration_minutes: 30 })
    .select('id')
    .single()
    .throwOnError();
  const staff_or_service_id = await rpc(owner, 'save_salon_staff', { business_id, name: 'An' });
  await rpc(owner, 'set_salon_skills', {
    business_id,
    staff_or_service_id,
    other_ids: [service.id],
  });

  const visit = {
    business_id,
    items: [{ service_id: service.id }],
    name: 'Tư',
    starts_at: at('10:00'),
  };
  const book = (more: object) =>
    outcome('create_salon_booking', { ...visit, ...key(), ...more }, client);
  expect(await book({ request_id: cancelled })).toBe('salon_request_closed');
  const request = { request_id: open, ...key() };
  expect(await inParallel(2, () => book(request))).toEqual(['ok', 'ok']);
  expect(await book({ request_id: open, starts_at: at('15:00') })).toBe('salon_request_closed');
  expect(
    await ownerSql()`
    select module from appointments where user_id = ${asker.id} and status <> 'cancelled'`,
  ).toEqual([{ module: 'salon' }]);
});
