import { randomUUID } from 'node:crypto';
import { daysAgo } from '../clock.ts';
import { type Account, accountNames, userPhone } from '../personas.ts';
import { type Stage, valueFrom } from '../stage.ts';

const idOf = ({ sql }: Stage, slug: string) =>
  valueFrom(sql`select id from public.businesses where slug = ${slug}`);

const tickets: {
  owner: Account;
  slug: string;
  days: number;
  subject: string;
  question: string;
  answer?: string;
  isClosed?: true;
}[] = [
  {
    owner: 'owner',
    slug: 'spa-sen-trang',
    days: 12,
    subject: 'Đổi ảnh bìa ở đâu?',
    question: 'Tôi muốn dùng ảnh mặt tiền làm ảnh bìa thì làm thế nào?',
    answer: 'Chị mở Thư viện ảnh rồi đưa ảnh đó lên đầu. Ảnh đầu tiên chính là ảnh bìa ạ.',
    isClosed: true,
  },
  {
    owner: 'owner',
    slug: 'spa-sen-trang',
    days: 2,
    subject: 'Hết dùng thử thì ảnh có mất không?',
    question: 'Gói dùng thử của tiệm sắp hết. Ảnh và bài viết đã đăng có bị xoá không?',
    answer:
      'Không mất gì chị nhé. Tiệm chỉ không thêm được ảnh và bài mới vượt mức của gói Miễn phí.',
  },
  {
    owner: 'bich-ngoc',
    slug: 'toc-dep-co-ba',
    days: 0.3,
    subject: 'Một đánh giá nhầm tiệm',
    question: 'Có khách viết về một dịch vụ mà tiệm tôi không làm. Nhờ ban quản trị xem giúp.',
  },
];

export async function openTickets(stage: Stage) {
  for (const { owner, slug, days, subject, question, answer, isClosed } of tickets) {
    const businessId = await idOf(stage, slug);
    const id = await daysAgo(stage, days, () =>
      stage.as(owner, (sql) =>
        valueFrom(sql`select public.open_ticket(${businessId}, ${subject}, ${question})`),
      ),
    );
    if (!answer) continue;
    await daysAgo(stage, days - 0.1, () =>
      stage.as('moderator', async (sql) => {
        await sql`select public.answer_ticket(${id}, ${answer})`;
        if (isClosed) await sql`select public.set_ticket_status(${id}, 'closed')`;
      }),
    );
  }
}

/** So that the account pages of the persona `user` have something on them. */
export async function playCustomer(stage: Stage) {
  const barber = await idOf(stage, 'toc-dep-co-ba');
  const spa = await idOf(stage, 'spa-thong-reo');
  await daysAgo(stage, 1, () =>
    stage.as('user', async (sql) => {
      await sql`insert into public.favorites (business_id) values (${barber}), (${spa})`;
      await sql`insert into public.reviews (business_id, stars, body) values (${barber}, 5, 'Cô Ba cắt khéo, lại kể chuyện phố cổ rất vui.')`;
      await sql`
      select public.request_appointment(
        ${spa}, (current_date + 4 + time '15:00') at time zone 'Asia/Ho_Chi_Minh', ${accountNames.user}, ${userPhone}, ${randomUUID()},
        (select id from public.services where business_id = ${spa} order by name limit 1)
      )`;
    }),
  );
}
