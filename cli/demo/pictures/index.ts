import { nth } from '../nth.ts';
import { emblemOf } from './emblems.ts';
import { pngOf, type Scheme } from './png.ts';
import { type Raster, rasterize } from './raster.ts';
import { logo, scenes } from './scenes.ts';

const scheme = (
  wall: string,
  tint: string,
  main: string,
  deep: string,
  accent: string,
): Scheme => ({ wall, tint, main, deep, accent, cream: 'fffaf0', leaf: '4c8f63', wood: 'b9744a' });

const schemes = [
  scheme('dff0e6', 'b5dcc8', '3f9c82', '1d5c50', 'f2a65a'),
  scheme('fde8dc', 'f8c9b1', 'e07a55', '8c3b2a', 'f6c453'),
  scheme('e0edf7', 'b7d5ec', '4f8fc0', '24486b', 'f4b860'),
  scheme('fce4e8', 'f6c0cb', 'd9688a', '7d2f4d', 'f7b267'),
  scheme('fdf1cf', 'f7dd9a', 'dfa032', '7a4f1d', 'd9594c'),
  scheme('ece5f6', 'd2c4ea', '8d72c0', '483570', 'f5a9a0'),
  scheme('d9f0f0', 'a8dcdc', '2f9aa3', '17525c', 'f28f6b'),
];

const drawn = new Map<string, ReturnType<typeof pngOf>>();

function paint(key: string, draw: () => Raster, variant: number): Buffer {
  const png = drawn.get(key) ?? pngOf(draw());
  drawn.set(key, png);
  return png(nth(schemes, variant));
}

/** Three pictures and a logo. The variant picks the colours, and which scene is the cover. */
export function picturesFor(category: string, variant: number) {
  const emblem = emblemOf(category);
  return {
    logo: paint(category, () => rasterize(logo(emblem), 2, 200, 200), variant),
    photos: scenes.map((_, offset) => {
      const { draw, caption } = nth(scenes, variant + offset);
      return {
        caption,
        file: paint(category + caption, () => rasterize(draw(emblem), 3.2, 960, 640), variant),
      };
    }),
  };
}
