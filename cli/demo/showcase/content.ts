import { daysAgo } from '../clock.ts';
import type { Stage } from '../stage.ts';

const posts = [
  {
    title: 'Đọc đánh giá sao cho đúng',
    summary: 'Điểm trung bình chỉ kể một nửa câu chuyện.',
    body: '## Đọc những đánh giá mới nhất\n\nMột tiệm có thể đổi thợ, đổi bếp. Vài tuần gần đây nói lên nhiều hơn cả năm trước.\n\n## Xem tiệm trả lời ra sao\n\nAi cũng có ngày làm chưa tốt. Cách tiệm **nhận lỗi và sửa** mới là điều đáng xem.',
  },
  {
    title: 'Ba tấm ảnh mà tiệm nào cũng nên có',
    summary: 'Chỉ cần một chiếc điện thoại và nắng buổi sáng.',
    body: '1. **Mặt tiền**, để khách nhận ra tiệm từ ngoài đường.\n2. **Chỗ khách ngồi**, chụp lúc gọn gàng nhất.\n3. **Thành quả** mà bạn tự hào.\n\nTấm đầu tiên trong thư viện sẽ là ảnh bìa, nên hãy chụp ngang.',
  },
  {
    title: 'Hẹn trước để khỏi ngồi chờ',
    summary: 'Gửi yêu cầu trong một phút, tiệm xác nhận qua e-mail.',
    body: '## Ba bước\n\n- [Tìm một tiệm](/search) và chọn dịch vụ.\n- Chọn ngày giờ bạn muốn đến.\n- Đợi tiệm xác nhận.\n\nNếu bận đột xuất, bạn có thể huỷ trong mục **Lịch hẹn** của tài khoản.',
  },
];

const pages = [
  {
    slug: 'about',
    title_vi: 'Về Tiệm',
    title_en: 'About Tiệm',
    body_vi:
      'Tiệm giúp bạn tìm các cửa tiệm quanh mình, và giúp chủ tiệm trông coi công việc ở một nơi.\n\n## Về bản demo này\n\nMọi tiệm, con người, địa chỉ, số điện thoại và đánh giá ở đây đều là **hư cấu**. Hình ảnh do chương trình tự vẽ.',
    body_en:
      'Tiệm helps you find the businesses around you, and helps their owners run them in one place.\n\n## About this demo\n\nEvery business, person, address, phone number and review here is **fictional**. The pictures are drawn by the program.',
  },
  {
    slug: 'faq',
    title_vi: 'Câu hỏi thường gặp',
    title_en: 'Common questions',
    body_vi:
      '## Đặt lịch có mất phí không?\n\nKhông. Bạn trả tiền cho tiệm khi dùng dịch vụ.\n\n## Tôi sửa đánh giá được không?\n\nĐược, trong mục [Đánh giá](/account/reviews) của tài khoản.\n\n## Làm sao đưa tiệm của tôi lên đây?\n\nHãy [gửi đơn đăng ký](/apply).',
    body_en:
      '## Does asking for an appointment cost anything?\n\nNo. You pay the business for its service.\n\n## Can I change my review?\n\nYes, under [Reviews](/account/reviews) in your account.\n\n## How do I list my business?\n\n[Send an application](/apply).',
  },
];

/** The platform's own blog, pages, notice and contacts. */
export async function publishContent(stage: Stage) {
  for (const [index, post] of posts.entries()) {
    await daysAgo(stage, 20 - 8 * index, () =>
      stage.as(
        'editor',
        (sql) => sql`insert into public.platform_posts ${sql({ ...post, status: 'published' })}`,
      ),
    );
  }
  await stage.as('admin', async (sql) => {
    await sql`insert into public.site_pages ${sql(pages.map((page) => ({ ...page, is_published: true })))}`;
    await sql`update public.public_settings set support_email = 'support@tiem.test', support_phone = '0900 000 100' where is_only_row`;
    await sql`
      insert into public.announcements (title_vi, title_en, body_vi, body_en, starts_on, ends_on)
      values ('Đây là bản demo.', 'This is a demo.', 'Mọi tiệm, con người và đánh giá đều là hư cấu.',
        'Every business, person and review is fictional.', current_date - 1, current_date + 365)`;
  });
}
