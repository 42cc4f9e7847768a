import { arch, box, type Drawing, each, oval, petal, place } from './shapes.ts';

// Scenes are 300 by 200. Pages crop them, so what matters stays near the middle.

const plant: Drawing = [
  ...each([-52, -26, 0, 26, 52], (lean) => [
    ['leaf', petal(0, -18, 62 - Math.abs(lean) / 2.5, 6, lean)],
  ]),
  [
    'wood',
    [
      [-14, -22],
      [14, -22],
      [10, 0],
      [-10, 0],
    ],
  ],
];

const lantern = (x: number, y: number): Drawing => [
  ['deep', box(x - 0.4, 0, 0.8, y + 22)],
  ['deep', box(x - 4, y - 14, 8, 28)],
  ['accent', oval(x, y, 12)],
  ['cream', oval(x, y, 5.5, 12)],
  ['accent', oval(x, y, 4.5, 12)],
];

const shopfront = (emblem: Drawing): Drawing => [
  ['tint', oval(262, 52, 46)],
  ['cream', oval(26, 62, 24, 12, 0.5, 1)],
  ['tint', box(0, 166, 300, 34)],
  ['main', box(62, 36, 176, 132)],
  ['deep', box(56, 30, 188, 9)],
  ['deep', box(73, 70, 98, 84)],
  ['cream', box(76, 70, 92, 80)],
  ...place(emblem, 122, 146, 0.62),
  ['deep', arch(204, 88, 21, 168)],
  ['tint', arch(204, 95, 14, 130)],
  ['accent', oval(217, 138, 2)],
  ...each([0, 1, 2, 3, 4, 5, 6, 7, 8], (stripe) => {
    const ink = stripe % 2 ? 'cream' : 'accent';
    return [
      [ink, box(51 + stripe * 22, 46, 22, 22)],
      [ink, oval(62 + stripe * 22, 68, 11)],
    ];
  }),
  ...place(plant, 34, 172, 0.8),
  ...place(plant, 264, 172, 0.62),
];

const stillLife = (emblem: Drawing): Drawing => [
  ['tint', arch(150, 22, 76, 160)],
  ['cream', arch(150, 32, 66, 160)],
  ...lantern(42, 58),
  ...lantern(262, 46),
  ['main', box(0, 158, 300, 42)],
  ['deep', box(0, 156, 300, 6)],
  ...place(emblem, 150, 156, 1),
  ...place(plant, 252, 156, 0.95),
  ...each([0, 1, 2], (level) => [
    [level % 2 ? 'cream' : 'main', box(28 + level * 3, 147 - level * 9, 40 - level * 6, 9)],
  ]),
];

const hillside = (emblem: Drawing): Drawing => [
  ['accent', oval(246, 58, 22)],
  ['cream', oval(52, 60, 26, 13, 0.5, 1)],
  ['cream', oval(72, 60, 18, 8, 0.5, 1)],
  ['tint', oval(50, 190, 170, 96)],
  ['main', oval(270, 204, 130, 92)],
  ['deep', oval(90, 232, 190, 72)],
  ['cream', oval(150, 98, 58)],
  ...place(emblem, 150, 136, 0.8),
  ...each([-30, 0, 30], (lean) => [
    ['leaf', petal(36, 176, 46, 6, lean)],
    ['cream', petal(266, 182, 32, 4, lean)],
  ]),
];

export const scenes = [
  { draw: shopfront, caption: 'Mặt tiền của tiệm (hình minh hoạ)' },
  { draw: stillLife, caption: 'Góc đón khách (hình minh hoạ)' },
  { draw: hillside, caption: 'Biểu tượng của tiệm (hình minh hoạ)' },
];

/** 100 by 100. */
export const logo = (emblem: Drawing): Drawing => [
  ['deep', box(0, 0, 100, 100)],
  ['cream', oval(50, 50, 41)],
  ...place(emblem, 50, 77, 0.56),
];
