import { now } from '../../../clock.ts';
import { daysAgo } from '../../clock.ts';
import type { Workplace } from '../../people.ts';
import type { Stage } from '../../stage.ts';
import type { PictureStore } from './pictures.ts';
import { table, tea } from './products.ts';

const dayIn = (days: number) => new Date(now() + days * 86_400_000).toISOString().slice(0, 10);

const vouchers = () => [
  { code: 'CHAOBAN', percent_off: 10, max_discount: 50000, max_uses_per_customer: 1 },
  { code: 'GOM30', amount_off: 30000, min_subtotal: 300000, max_uses: 100, ends_on: dayIn(30) },
  { code: 'MOLO', percent_off: 15, max_discount: 100000, ends_on: dayIn(-20) },
  { code: 'QUATANG', percent_off: 20, starts_on: dayIn(10), ends_on: dayIn(24), max_uses: 50 },
];

export async function addContent(stage: Stage, shop: Workplace, pictures: PictureStore) {
  const business_id = shop.id;
  const banners = [
    {
      title: 'Mẻ gốm mới ra lò',
      subtitle: 'Ấm chén vuốt tay cho những buổi sáng chậm. Nhập CHAOBAN để giảm 10% đơn đầu.',
      picture_path: pictures.wide('banners', ['cups', 'teapot', 'mug'], 'brown'),
      category: tea,
    },
    {
      title: 'Mâm cơm nhà, bát đĩa mộc',
      subtitle: 'Miễn phí giao hàng toàn quốc cho đơn từ 700.000 ₫.',
      picture_path: pictures.wide('banners', ['bowls', 'plate', 'jar'], 'blue'),
      category: table,
    },
  ];
  const articles = [
    {
      title: 'Ba việc nên làm với chiếc ấm mới',
      summary: 'Mười lăm phút chuẩn bị để ấm bền và trà ngon hơn.',
      body: '## Tráng\n\nRửa bằng nước ấm, không cần xà phòng.\n\n## Ủ\n\nPha một ấm trà đặc, để nguội rồi đổ đi.\n\n## Hong\n\nMở nắp, úp nghiêng cho khô hẳn rồi mới cất.',
      picture_path: pictures.wide('articles', ['cups', 'teaSet', 'candle'], 'jade'),
    },
    {
      title: 'Vì sao không chiếc nào giống chiếc nào',
      summary: 'Cùng một màu men, mỗi chỗ trong lò lại cho một sắc riêng.',
      body: 'Chiếc đứng gần cửa lửa sẫm hơn chiếc ở cuối lò, và men chảy dày ở đâu thì xanh ở đó.\n\nNếu cần **một bộ thật đều màu**, bạn hãy nhắn cho tiệm trước khi đặt để tiệm lựa giúp.',
      picture_path: pictures.wide('articles', ['planter', 'tallVase', 'vase'], 'red'),
    },
  ];

  await daysAgo(stage, 42, () =>
    stage.as(shop.owner, async (sql) => {
      for (const voucher of vouchers())
        await sql`insert into public.shop_vouchers ${sql({ business_id, ...voucher })}`;
      for (const [index, { title, subtitle, picture_path, category }] of banners.entries()) {
        await sql`
          insert into public.shop_banners (business_id, title, subtitle, picture_path, position, category_id)
          select business_id, ${title}, ${subtitle}, ${picture_path}, ${index + 1}, id
          from public.shop_categories where business_id = ${business_id} and name = ${category}`;
      }
    }),
  );
  for (const [index, article] of articles.entries()) {
    const row = { business_id, ...article, is_published: true };
    await daysAgo(stage, 6 + index * 13, () =>
      stage.as('shop-staff', (sql) => sql`insert into public.shop_articles ${sql(row)}`),
    );
  }
}
