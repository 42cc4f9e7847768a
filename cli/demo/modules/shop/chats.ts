import { inOpeningHours } from '../../clock.ts';
import type { Workplace } from '../../people.ts';
import type { Account } from '../../personas.ts';
import { type Stage, valueFrom } from '../../stage.ts';

/** A line that starts with ">" is the shop's. */
const chats: { customer: Account; days: number; lines: string[]; isClosed?: boolean }[] = [
  {
    customer: 'huu-tai',
    days: 6,
    lines: ['Tiệm có gói quà không?', '>Dạ có, anh ghi chú khi đặt là được ạ.', 'Cảm ơn tiệm.'],
    isClosed: true,
  },
  {
    customer: 'user',
    days: 1.2,
    lines: [
      'Cốc men ngọc có bỏ lò vi sóng được không ạ?',
      '>Dạ được chị nhé. Chị chỉ cần tránh rót nước sôi khi cốc đang lạnh.',
    ],
  },
  {
    customer: 'yen-nhi',
    days: 0.05,
    lines: ['Chào tiệm, đĩa hoa cúc 30 cm bao giờ có lại vậy?', 'Mình cần 6 chiếc cho quán.'],
  },
];

export async function addChats(stage: Stage, shop: Workplace) {
  for (const { customer, days, lines, isClosed } of chats) {
    let id = '';
    for (const [index, line] of lines.entries()) {
      await inOpeningHours(stage, days - index / 200, async () => {
        if (line.startsWith('>')) {
          await stage.as(
            'shop-staff',
            (sql) => sql`select public.reply_in_shop_chat(${id}, ${line.slice(1)})`,
          );
        } else {
          id = await stage.as(customer, (sql) =>
            valueFrom(sql`select public.write_to_shop(${shop.id}, ${line})`),
          );
        }
      });
    }
    if (!isClosed) continue;
    await stage.as(
      'shop-staff',
      (sql) => sql`
        select public.read_shop_chat(${id}, max(id), true), public.set_shop_chat_closed(${id}, true)
        from public.shop_messages where conversation_id = ${id}`,
    );
  }
}
