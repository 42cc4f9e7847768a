import type { Glaze } from './pictures.ts';
import type { Pot } from './pots.ts';

type Variant = [label: string | null, price: number, stock: number, listPrice?: number];

interface Product {
  sku: string;
  name: string;
  category: string;
  pot: Pot;
  /** A picture for each. */
  glazes: Glaze[];
  about: string;
  variants: Variant[];
}

export const [table, tea, home] = ['Bàn ăn', 'Trà và cà phê', 'Trang trí nhà'];

// biome-ignore format: a product reads best on two lines
export const products: Product[] = [
  { sku: 'HU', name: 'Hũ muối dưa có nắp', category: table, pot: 'jar', glazes: ['brown'], variants: [['2 lít', 240000, 30], ['4 lít', 360000, 20]],
    about: 'Thành dày, nắp nặng, giữ dưa cà giòn lâu.' },
  { sku: 'NEN', name: 'Chân nến Hoài Phố', category: home, pot: 'candle', glazes: ['red', 'jade'], variants: [[null, 95000, 40]],
    about: 'Lòng sâu hứng sáp, vừa nến trụ đường kính 5 cm.' },
  { sku: 'CHAU', name: 'Chậu cây để bàn', category: home, pot: 'planter', glazes: ['red', 'blue'], variants: [['Đỏ gạch', 135000, 36], ['Men lam', 155000, 30]],
    about: 'Có lỗ thoát nước và đĩa lót. Không kèm cây.' },
  { sku: 'TO', name: 'Tô mì Quảng lòng rộng', category: table, pot: 'bowl', glazes: ['jade', 'brown'], variants: [['Men ngọc', 85000, 60], ['Men nâu', 85000, 60]],
    about: 'Miệng rộng 20 cm, đủ chỗ cho rau sống và bánh tráng.' },
  { sku: 'CHEN', name: 'Cặp chén trà Sớm Mai', category: tea, pot: 'cups', glazes: ['blue', 'jade'], variants: [[null, 120000, 45, 150000]],
    about: 'Hai chén 80 ml, mỏng vừa đủ để thấy ấm tay.' },
  { sku: 'AM', name: 'Ấm trà quai tròn', category: tea, pot: 'teapot', glazes: ['red', 'brown'], variants: [['350 ml', 280000, 28], ['600 ml', 360000, 24]],
    about: 'Vòi rót gọn, không nhỏ giọt. Lưới lọc liền thân.' },
  { sku: 'LOCAO', name: 'Lọ cổ cao Thu Bồn', category: home, pot: 'tallVase', glazes: ['blue', 'brown'], variants: [[null, 520000, 3]],
    about: 'Cao 38 cm, hợp với một cành đào hay vài bông sen. Mỗi mẻ lò chỉ có vài chiếc.' },
  { sku: 'DIA', name: 'Đĩa hoa cúc vẽ tay', category: table, pot: 'plate', glazes: ['blue', 'red'], variants: [['18 cm', 90000, 50], ['24 cm', 140000, 40], ['30 cm', 210000, 0]],
    about: 'Từng cánh cúc được vẽ bằng bút lông, dưới lớp men trong.' },
  { sku: 'COC', name: 'Cốc cà phê men hoả biến', category: tea, pot: 'mug', glazes: ['jade', 'brown', 'blue'], variants: [['Men ngọc', 125000, 40], ['Men nâu', 125000, 40], ['Men lam', 135000, 30]],
    about: 'Dung tích 300 ml, đặt vừa phin. Màu men đổi theo chỗ đứng trong lò.' },
  { sku: 'BAT', name: 'Bộ sáu bát cơm men rạn', category: table, pot: 'bowls', glazes: ['brown', 'jade'], variants: [['Men nâu', 270000, 34, 320000], ['Men ngọc', 290000, 30]],
    about: 'Bát 11 cm, chân cao nên cầm không nóng, xếp chồng gọn.' },
  { sku: 'BINH', name: 'Bình hoa bụng tròn', category: home, pot: 'vase', glazes: ['red', 'jade'], variants: [['Đỏ gạch', 320000, 24], ['Men ngọc', 340000, 22]],
    about: 'Cổ hẹp giữ cành đứng, nên chỉ ba bông cũng thành một bình đẹp.' },
  { sku: 'BOTRA', name: 'Bộ ấm chén Đất Nâu', category: tea, pot: 'teaSet', glazes: ['brown', 'jade'], variants: [['4 chén', 650000, 22, 720000], ['6 chén', 780000, 16]],
    about: 'Ấm 450 ml cùng chén, đựng trong hộp giấy dó. Món quà được chọn nhiều nhất ở tiệm.' },
];
