// Every listed time can be booked and no other can, in salons with random hours, leave and bookings.
import { beforeAll, expect, it } from 'vitest';
import { newUser, ownerSql, type TestUser } from '../../support/index.ts';
import { seeded } from '../../support/seeded.ts';
import { rpc } from '../fixtures.ts';
import { at, daily, dayIn, newSalon, type Salon } from './fixtures.ts';

let salon: Salon;
let customer: TestUser;
beforeAll(async () => {
  [salon, customer] = await Promise.all([newSalon(), newUser()]);
});

const clock = (quarter: number) => new Date(quarter * 900_000).toISOString().slice(11, 16);

/** Tries each time as the customer, and rolls back whatever succeeds. */
async function bookable(items: object[], times: string[]) {
  const accepted: string[] = [];
  await ownerSql().begin(async (sql) => {
    await sql`select set_config('role', 'authenticated', true), set_config('request.jwt.claim.sub', ${customer.id}, true)`;
    for (const time of times) {
      await sql`savepoint attempt`;
      await sql
        .savepoint(
          (attempt) =>
            attempt`select book_salon_visit(${salon.business_id}, ${sql.json(items)}, ${time}, 'Hoa', '0912345678', gen_random_uuid())`,
        )
        .then(
          () => accepted.push(time),
          (error) => expect(error.message).toBe('salon_time_not_free'),
        );
      await sql`rollback to attempt`;
    }
  });
  return accepted;
}

it.each([1, 2, 3, 4, 5, 6, 7, 8])('seed %i', async (seed) => {
  const { below, oneOf } = seeded(seed);
  const { owner, business_id, cut, dye, an, binh } = salon;
  const day = dayIn(seed * 3);
  const update = (table: string, id: string, values: object) =>
    owner.client.from(table).update(values).eq('id', id).throwOnError();
  const item = () =>
    oneOf([
      { service_id: cut },
      { service_id: cut },
      { service_id: dye },
      { service_id: cut, staff_id: oneOf([an, binh]).staff_id },
    ]);

  await update('businesses', business_id, {
    opening_hours: daily(clock(28 + below(8)), clock(76 + below(12))),
  });
  await update('services', cut, {
    duration_minutes: oneOf([20, 45, 60]),
    buffer_minutes: oneOf([0, 10, 15]),
  });
  await salon.setRules({ step_minutes: oneOf([15, 30]), leaves_anyone_unassigned: seed % 2 === 0 });
  const lunch = 46 + below(8);
  await update('salon_staff', binh.staff_id, {
    weekly_hours: [...daily('08:00', clock(lunch)), ...daily(clock(lunch + 4), '19:00')],
  });
  const away = 36 + below(30);
  const time_off_id = await salon.insert('salon_time_off', {
    staff_id: an.staff_id,
    starts_at: at(clock(away), day),
    ends_at: at(clock(away + 5), day),
  });
  await rpc(owner, 'decide_salon_time_off', { time_off_id, is_approved: true });
  for (let made = 0; made < 5; made++) {
    const items = [item()];
    const free = await salon.slots(items, day);
    if (free.length > 0)
      await salon.bookAtDesk(items, oneOf(free), { leaves_unassigned: below(2) === 0 });
  }

  const items = seed % 3 === 0 ? [item(), { service_id: cut }] : [item()];
  const listed = await salon.slots(items, day);
  const everyQuarter = Array.from({ length: 96 }, (_, quarter) => at(clock(quarter), day));
  expect(listed).not.toEqual([]);
  expect(await bookable(items, everyQuarter)).toEqual(listed);
});
