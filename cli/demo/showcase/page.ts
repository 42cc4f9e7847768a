import { daysAgo } from '../clock.ts';
import type { Account } from '../personas.ts';
import { type Stage, valueFrom } from '../stage.ts';
import { madeUpName } from './crowd.ts';
import { kitOf } from './kits.ts';

export interface Shown {
  id: string;
  slug: string;
  category: string;
  owner: Account;
  has_trade: boolean;
  /** A salon's own demo has its staff and its bookings. */
  is_salon: boolean;
  age: number;
  variant: number;
}

async function addServices(sql: Stage['sql'], { id: business_id, category }: Shown) {
  const { heading, services } = kitOf(category);
  const addHeading = (name: string, position: number) =>
    valueFrom(
      sql`insert into public.service_categories ${sql({ business_id, name, position })} returning id`,
    );
  await sql`update public.services set category_id = ${await addHeading('Được chọn nhiều', 1)} where business_id = ${business_id}`;
  const category_id = await addHeading(heading, 2);
  await sql`insert into public.services ${sql(services.map(([name, price, duration_minutes = null]) => ({ business_id, category_id, name, price, duration_minutes })))}`;
}

/** The owner fills in their page: price list, team, a deal and, while the trial runs, a post. */
export async function fillPage(stage: Stage, business: Shown): Promise<void> {
  const { id, owner, category, variant, age } = business;
  const {
    jobs,
    deal,
    post: [title, summary, tips],
  } = kitOf(category);
  const team = jobs.map((job, position) => ({
    business_id: id,
    name: madeUpName(variant * 5 + position + 80),
    title: job,
    bio: `${3 + ((variant + position * 4) % 11)} năm trong nghề.`,
    position,
  }));
  const body = `## Ba điều nhỏ\n\n${tips.map((tip) => `- ${tip}`).join('\n')}\n\nCòn thắc mắc gì, bạn cứ **hỏi chúng tôi** khi ghé tiệm nhé.\n\n*Bài viết hư cấu, dùng cho bản demo.*`;

  await daysAgo(stage, Math.max(age - 2, 0), () =>
    stage.as(owner, async (sql) => {
      // A trade's own demo decides what it sells.
      if (!business.has_trade) await addServices(sql, business);
      if (!business.is_salon) await sql`insert into public.team_members ${sql(team)}`;
      await sql`insert into public.business_posts ${sql({ business_id: id, title, summary, body, status: 'published' })}`;
      if (variant % 3 !== 0 && owner !== 'owner') return;
      await sql`
      insert into public.deals (business_id, title, description, percent_off, starts_on, ends_on)
      values (${id}, ${deal}, 'Áp dụng từ thứ Hai đến thứ Sáu, khi báo trước.', ${category === 'savings_fund' ? null : 10 + 5 * (variant % 4)},
        current_date - 5, current_date + ${8 + variant}::int)`;
    }),
  );
}
