import { daily, openBusiness } from '../businesses.ts';
import { addCustomers, hire } from '../people.ts';
import type { Stage } from '../stage.ts';

export async function loadSalon(stage: Stage): Promise<void> {
  const salon = await openBusiness(stage, {
    owner: 'salon-owner',
    name: 'Salon Mây Hồng',
    category: 'hair',
    modules: ['salon'],
    phone: '0900 000 301',
    address: ['79', 'Phường Tân Định', '45 đường Mây Hồng'],
    description: 'Cắt, uốn và nhuộm theo lịch hẹn, để bạn không phải ngồi chờ.',
    hours: daily('09:00', '20:00'),
    services: [
      ['Cắt và tạo kiểu', 200000, 45],
      ['Gội sấy', 90000, 30],
      ['Nhuộm thời trang', 850000, 120],
      ['Phục hồi tóc hư tổn', 550000, 60],
    ],
  });
  await hire(stage, salon, 'salon-staff', 'salon.staff');

  await addCustomers(stage, salon, 'salon', [
    { name: 'Nguyễn Thị Hạnh', phone: '0900 000 311', tags: ['khách quen'] },
    {
      name: 'Trần Bảo Trâm',
      phone: '0900 000 312',
      notes: 'Da đầu nhạy cảm, cần thử thuốc trước.',
    },
    { name: 'Lê Văn Đạt', phone: '0900 000 313' },
    { name: 'Phạm Ánh Tuyết', phone: '0900 000 314', tags: ['khách quen', 'nhuộm'] },
    { name: 'Đoàn Mỹ Duyên', phone: '0900 000 315', notes: 'Chỉ rảnh sau 18 giờ.' },
  ]);
}
