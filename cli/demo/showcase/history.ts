import { nth } from '../nth.ts';
import type { Stage } from '../stage.ts';
import { dateDaysAgo, madeUpName, type Passerby } from './crowd.ts';
import { kitOf } from './kits.ts';
import type { Shown } from './page.ts';

// Written in bulk by the database owner: playing each visit would make every start slower.

const remarks: Record<number, (string | null)[]> = {
  5: [
    'Nhân viên dễ thương, giá đúng như trên trang.',
    'Lần thứ ba ghé rồi, lần nào cũng ưng.',
    'Được bạn giới thiệu, đúng là không thất vọng.',
    'Chỗ này sạch sẽ, đón khách niềm nở. Mình đã lưu lại cho lần sau.',
    null,
  ],
  4: [
    'Mọi thứ đều ổn, chỉ hơi khó tìm chỗ để xe.',
    'Hài lòng. Cuối tuần khá đông, nên hẹn trước.',
    'Giá hợp lý. Nếu mở cửa muộn hơn chút thì tuyệt.',
  ],
  3: ['Chất lượng được, nhưng mình phải chờ gần nửa tiếng.'],
};

async function addReviews(
  { sql }: Stage,
  { id, category, variant, owner }: Shown,
  days: number,
  nextAuthor: () => Passerby,
) {
  const count = owner === 'owner' ? 14 : 2 + ((variant * 5) % 8);
  const reviews = Array.from({ length: count }, (_, index) => {
    const author = nextAuthor();
    const stars = nth(
      variant % 5 === 0 ? [4, 3, 5, 4] : [5, 5, 4, 5, 5, 4, 5, 5, 3],
      index + variant,
    );
    const ago = Math.min(author.joinedDaysAgo, (days * (index + 0.5)) / count);
    const thanks =
      stars > 3
        ? 'Cảm ơn bạn nhiều. Hẹn gặp lại bạn ở tiệm nhé!'
        : 'Tiệm xin lỗi vì đã để bạn chờ. Chúng tôi đã xếp thêm người vào giờ đông khách.';
    const reply = index % 3 === 1 || stars === 3 ? thanks : null;
    return {
      business_id: id,
      author_id: author.id,
      stars,
      body: (stars === 5 && kitOf(category).praise[index]) || nth(remarks[stars] ?? [], index),
      reply,
      replied_at: reply && dateDaysAgo(ago * 0.9),
      created_at: dateDaysAgo(ago),
    };
  });
  await sql`insert into public.reviews ${sql(reviews)}`;
}

/** More at weekends, and growing towards today. */
const addPageViews = ({ sql }: Stage, { id, variant }: Shown, days: number) => sql`
  insert into public.page_views (business_id, day, views)
  select ${id}, day, 6 + ${variant % 9}::int + (${days}::int - ago) / 3 + (ago * ago + ${variant}::int) % 11
    + case when extract(isodow from day) > 5 then 12 else 0 end
  from generate_series(0, ${days}::int) ago, lateral (select private.today() - ago) d (day)`;

/** Each is for three days after it was made, so the latest are still to come. */
const addAppointments = ({ sql }: Stage, { id, variant, owner }: Shown, days: number) => sql`
  insert into public.appointments (business_id, customer_name, customer_phone, service_id, starts_at, status, created_at)
  select ${id}, name, '0900000' || 500 + n, services[1 + n % cardinality(services)],
    (private.today() - ago + 3 + time '10:00' + n % 15 * interval '30 minutes') at time zone private.platform_time_zone(),
    case when n % 11 = 10 then 'cancelled' when ago < 2 then 'pending' else 'confirmed' end::public.appointment_status,
    private.now() - ago * interval '1 day'
  from unnest(${Array.from({ length: owner === 'owner' ? 40 : 5 }, (_, index) => madeUpName(index + variant))}::text[]) with ordinality guest (name, n),
    lateral (select ((n * n * 3 + n * ${variant}::int + n / 3) % ${days}::int)::int) made (ago),
    lateral (select array(select id from public.services where business_id = ${id} order by name)) offered (services)`;

export async function addHistory(stage: Stage, businesses: Shown[], crowd: Passerby[]) {
  // In turn, which keeps everybody under the daily limit of reviews.
  let turn = 0;
  for (const business of businesses) {
    // A trade's own history goes back a month or more, whenever its listing was approved.
    const days = Math.max(Math.floor(business.age), business.has_trade ? 35 : 7);
    await addReviews(stage, business, days, () => nth(crowd, turn++));
    await addPageViews(stage, business, days);
    if (!business.is_salon) await addAppointments(stage, business, days);
  }
}
