import { box, type Drawing, each, type Ink, oval, petal, place } from '../../pictures/shapes.ts';

// Each is about 100 wide or high, and stands on the point (0, 0).

/** A thrown shape, from its radii at even steps between the foot and the lip. */
function thrown(height: number, radii: number[], from = 0, to = 1) {
  const radiusAt = (share: number) => {
    let points = radii;
    while (points.length > 1)
      points = points.slice(1).map((next, at) => (points[at] ?? 0) * (1 - share) + next * share);
    return points[0] ?? 0;
  };
  const side = Array.from({ length: 31 }, (_, step) => from + ((to - from) * step) / 30);
  return [
    ...side.map((share): [number, number] => [radiusAt(share), -height * share]),
    ...side.toReversed().map((share): [number, number] => [-radiusAt(share), -height * share]),
  ];
}

/** Bare clay at the foot, glaze above it, a painted band and an open mouth. */
function pot(height: number, radii: number[], band: Ink = 'cream'): Drawing {
  const lip = radii.at(-1) ?? 0;
  return [
    ['wood', thrown(height, radii)],
    ['main', thrown(height, radii, 0.14)],
    [band, thrown(height, radii, 0.52, 0.58)],
    [band, thrown(height, radii, 0.62, 0.635)],
    ['main', oval(0, -height, lip, lip / 6)],
    ['deep', oval(0, -height, lip - 1.5, lip / 6 - 0.9)],
  ];
}

const handle = (x: number, y: number, size: number): Drawing => [
  ['deep', oval(x, y, size, size * 1.15)],
  ['wall', oval(x, y, size - 5, size * 1.15 - 5)],
];

const bowl = pot(46, [18, 44, 49, 50]);
const cup = pot(44, [15, 28, 25, 27]);
const mug: Drawing = [...handle(33, -38, 19), ...pot(72, [27, 33, 31, 30])];

const teapot: Drawing = [
  ...handle(40, -36, 19),
  ['deep', petal(-26, -18, 58, 7, -40)],
  ...pot(58, [22, 56, 48, 19]),
  ['main', oval(0, -58, 20, 9, 0.5, 1)],
  ['accent', oval(0, -70, 4.5)],
];

const plate: Drawing = [
  ['wood', box(-22, -8, 44, 8)],
  ['deep', oval(0, -52, 48)],
  ['main', oval(0, -52, 45.5)],
  ['cream', oval(0, -52, 33)],
  ...each([0, 45, 90, 135, 180, 225, 270, 315], (lean) => [['main', petal(0, -52, 27, 5, lean)]]),
  ['accent', oval(0, -52, 5)],
];

const sprigs = (top: number): Drawing =>
  each([-24, 2, 26], (lean) => {
    const [x, y] = [Math.sin(lean / 57.3) * 36, top - Math.cos(lean / 57.3) * 36];
    return [
      ['leaf', petal(0, top + 4, 42, 1.3, lean)],
      ...each([0, 72, 144, 216, 288], (turn) => [['accent', petal(x, y, 9, 3, turn)]]),
      ['cream', oval(x, y, 2)],
    ];
  });

const leaves = each([-58, -30, 0, 30, 58], (lean): Drawing => {
  return [['leaf', petal(0, -44, 60 - Math.abs(lean) / 3, 7, lean)]];
});

export const pots = {
  bowl,
  bowls: [...place(bowl, 0, 0, 0.9), ...place(bowl, 0, -15, 0.9), ...place(bowl, 0, -30, 0.9)],
  cups: [...place(cup, -27, 0, 0.9), ...place(cup, 27, 0, 0.9)],
  mug,
  teapot,
  teaSet: [...place(teapot, 0, -4, 0.9), ...each([-44, 44], (x) => place(cup, x, 3, 0.5))],
  plate,
  vase: [...sprigs(-66), ...pot(68, [13, 52, 14, 2, 12])],
  tallVase: pot(104, [14, 30, 44, 0, 15], 'accent'),
  jar: [...pot(66, [26, 54, 50, 26]), ...place(pot(10, [29, 26, 8]), 0, -64, 1)],
  planter: [...leaves, ...pot(48, [22, 32, 34, 36])],
  candle: [
    ...pot(40, [24, 36, 34, 30], 'accent'),
    ['cream', box(-11, -66, 22, 27)],
    ['accent', petal(0, -68, 24, 5.5, 0)],
  ],
} satisfies Record<string, Drawing>;

export type Pot = keyof typeof pots;
