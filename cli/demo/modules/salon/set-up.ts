import { daily } from '../../businesses.ts';
import { type Stage, valueFrom } from '../../stage.ts';
import { menu, stylists } from './cast.ts';

type Sql = Stage['sql'];

async function addServices(sql: Sql, business_id: string) {
  const add = (table: string, row: Record<string, string | number>) =>
    valueFrom(sql`insert into public.${sql(table)} ${sql({ business_id, ...row })} returning id`);

  for (const [position, [name, services]] of Object.entries(menu).entries()) {
    const category_id = await add('service_categories', { name, position });
    const account_id = await add('salon_accounts', { code: `5113.${position + 1}`, name });
    for (const [name, price, duration_minutes, buffer_minutes] of services) {
      const terms = { category_id, account_id };
      await add('services', { name, price, duration_minutes, buffer_minutes, ...terms });
    }
  }
  await add('salon_stamp_cards', {
    name: 'Thẻ 5 lần ghé',
    stamps_needed: 5,
    reward_amount: 150000,
  });
  await sql`insert into public.salon_point_rules values (${business_id}, 10000, 500)`;
}

/** The owner goes through the wizard. */
export async function setUpSalon(stage: Stage, businessId: string) {
  await stage.as('salon-owner', (sql) => addServices(sql, businessId));
  for (const { name, title, login, skills } of stylists) {
    const userId = login ? await stage.idOf(login) : null;
    await stage.as('salon-owner', async (sql) => {
      const id = await valueFrom(
        sql`select public.save_salon_staff(${businessId}, name => ${name}, title => ${title})`,
      );
      await sql`
        select public.link_salon_staff(${id}, ${userId}), public.set_salon_skills(
          ${businessId}, ${id}, array(select id from public.services where business_id = ${businessId} and name ~ ${skills})
        )`;
      if (login) return;
      const withLunch = [...daily('09:00', '12:30', 6), ...daily('13:30', '20:00', 6)];
      await sql`update public.salon_staff set weekly_hours = ${sql.json(withLunch)} where id = ${id}`;
    });
  }
  await stage.as(
    'salon-owner',
    (sql) => sql`select public.set_salon_setup_step(${businessId}, 'done')`,
  );
}
