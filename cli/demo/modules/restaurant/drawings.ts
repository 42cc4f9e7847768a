import { pngOf } from '../../pictures/png.ts';
import { rasterize } from '../../pictures/raster.ts';
import { box, type Drawing, each, oval, petal } from '../../pictures/shapes.ts';

// Seen from above, on a table 200 wide and 150 deep. The ink "main" is the food, and "tint" its bed.

/** Points that fill a disc evenly, as a sunflower's seeds do, each with a turn in degrees. */
const scatter = (count: number, radius: number, start = 0) =>
  Array.from({ length: count }, (_, index): [number, number, number] => {
    const [angle, distance] = [start + index * 2.4, radius * Math.sqrt((index + 0.4) / count)];
    return [100 + distance * Math.cos(angle), 75 + distance * Math.sin(angle), index * 67];
  });

const garnish: Drawing = [
  ...each(scatter(8, 36, 1), ([x, y, turn]) => [['leaf', petal(x, y, 10, 2.4, turn)]]),
  ...each(scatter(4, 32, 4), ([x, y]) => [['accent', oval(x, y, 2.2)]]),
];

const chunks = each(scatter(9, 31), ([x, y]) => [
  ['deep', oval(x + 1, y + 1.5, 11, 9)],
  ['main', oval(x, y, 11, 9)],
]);

const plate: Drawing = [
  ['wood', oval(102, 78, 65)],
  ['cream', oval(100, 75, 64)],
  ['tint', oval(100, 75, 50)],
];

const claypot: Drawing = [
  ['deep', oval(100, 75, 76, 13)],
  ['deep', oval(100, 75, 63)],
  ['wood', oval(100, 75, 58)],
  ['tint', oval(100, 75, 51)],
];

const vessels = {
  pieces: [...plate, ...chunks, ...garnish],
  pot: [...claypot, ...chunks.slice(0, 12), ...garnish],
  rolls: [
    ...plate,
    ...each([-32, -16, 0, 16, 32], (x) => [
      ['deep', oval(101 + x, 77, 8, 38 - Math.abs(x) / 3)],
      ['main', oval(100 + x, 75, 7.5, 38 - Math.abs(x) / 3)],
    ]),
    ...garnish.slice(5),
  ],
  greens: [
    ...plate,
    ...each(scatter(46, 26), ([x, y, turn], index) => [
      [index % 3 ? 'main' : 'leaf', petal(x, y, 24, 3.2, turn)],
    ]),
    ...each(scatter(9, 30, 2), ([x, y]) => [['cream', oval(x, y, 2.6, 1.8)]]),
  ],
  fish: [
    ...plate,
    ...each([55, 125], (turn) => [['deep', petal(126, 75, 26, 7, turn)]]),
    ['main', petal(54, 75, 80, 21, 90)],
    ...each([84, 96, 108], (x) => [['deep', petal(x, 87, 24, 1.4, 12)]]),
    ['cream', oval(68, 72, 2.8)],
    ...garnish.slice(3),
  ],
  soup: [
    ['wood', oval(102, 78, 63)],
    ['cream', oval(100, 75, 62)],
    ['deep', oval(100, 75, 56)],
    ['tint', oval(100, 75, 54)],
    ...each(scatter(15, 42), ([x, y]) => [['main', oval(x, y, 7, 6)]]),
    ...garnish.slice(0, 8),
  ],
  glass: [
    ['wood', oval(100, 130, 42, 9)],
    ['accent', box(110, 10, 4, 40)],
    ['cream', box(72, 28, 56, 102)],
    ['tint', box(76, 42, 48, 82)],
    ...each([0, 1, 2], (n) => [
      ['cream', box(80 + n * 14, 47 + (n % 2) * 15, 12, 12)],
      ['main', oval(86 + n * 14, 115 - (n % 2) * 9, 6.5)],
    ]),
    ['leaf', petal(80, 34, 22, 6, -35)],
  ],
} satisfies Record<string, Drawing>;

export type Look = [vessel: keyof typeof vessels, food: string, bed: string];

const cloths = ['f3e2c7', 'dcebdd', 'f8dcc8', 'dde7ef'];
const drawn = new Map<string, ReturnType<typeof pngOf>>();

export function drawDish([vessel, main, tint]: Look, variant: number): Buffer {
  const png = drawn.get(vessel) ?? pngOf(rasterize(vessels[vessel], 2, 400, 300));
  drawn.set(vessel, png);
  const wall = cloths[variant % cloths.length] ?? 'ffffff';
  const fixed = { deep: '5b3420', accent: 'd9402f', cream: 'fffdf7', leaf: '4c9a55' };
  return png({ wall, main, tint, wood: 'bf9468', ...fixed });
}
