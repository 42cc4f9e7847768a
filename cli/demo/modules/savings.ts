import { addBranch, daily, type Listing, openBusiness } from '../businesses.ts';
import { daysAgo } from '../clock.ts';
import { hire } from '../people.ts';
import type { Stage } from '../stage.ts';
import { playBooks } from './savings/books.ts';

const listing: Listing = {
  owner: 'savings-admin',
  name: 'Quỹ Tiết Kiệm Heo Đất',
  category: 'savings_fund',
  modules: ['savings'],
  phone: '0900 000 601',
  address: ['37', 'Phường Hoa Lư', '10 đường Bông Lau'],
  description: 'Nhận gửi tiết kiệm có kỳ hạn và không kỳ hạn cho bà con trong vùng.',
  hours: [...daily('07:30', '11:30', 5), ...daily('13:30', '16:30', 5)],
  services: [['Tư vấn mở sổ tiết kiệm', 0, 20]],
};

async function openDesk(stage: Stage) {
  const desk = await openBusiness(stage, listing);
  const { address, hours } = listing;
  const first = await addBranch(stage, desk, { name: 'Điểm giao dịch Hoa Lư', address, hours });
  const second = await addBranch(stage, desk, {
    name: 'Điểm giao dịch Tam Điệp',
    address: ['37', 'Phường Tam Điệp', '33 đường Đồi Dứa'],
    hours,
  });

  await hire(stage, desk, 'savings-teller', 'savings.teller', first);
  await hire(stage, desk, 'savings-accountant', 'savings.accountant', first);
  return { id: desk.id, branchIds: [first, second] };
}

export async function loadSavings(stage: Stage): Promise<void> {
  const { id, branchIds } = await daysAgo(stage, 210, () => openDesk(stage));
  await playBooks(stage, id, branchIds);
}
