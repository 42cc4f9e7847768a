import { createApiClient } from '../../../api-client.ts';
import { CliError } from '../../../errors.ts';
import type { AuthTarget } from '../../accounts.ts';
import { pngOf, type Scheme } from '../../pictures/png.ts';
import { rasterize } from '../../pictures/raster.ts';
import { box, type Drawing, each, oval, place } from '../../pictures/shapes.ts';
import { type Pot, pots } from './pots.ts';

const glaze = (wall: string, tint: string, main: string, deep: string): Scheme => ({
  ...{ wall, tint, main, deep },
  ...{ accent: 'e9a23b', cream: 'fffaf0', leaf: '4c8f63', wood: 'c08a5e' },
});

const glazes = {
  brown: glaze('f6e9da', 'e8d2b8', '9a5a34', '5a2f1a'),
  blue: glaze('e6eef5', 'c9d9e8', '3f72a8', '1f3c5e'),
  jade: glaze('e8f1e8', 'cbe0cf', '5fa38a', '2b5c4d'),
  red: glaze('fbe9e0', 'f1cdbb', 'c65f3f', '7a301e'),
};
export type Glaze = keyof typeof glazes;

const standing = (pot: Pot, x: number, y: number, scale: number): Drawing => [
  ['tint', oval(x, y, 52 * scale, 5 * scale)],
  ...place(pots[pot], x, y, scale),
];

export type PictureStore = ReturnType<typeof pictureStore>;

/** Draws pictures and gives their paths at once. They are uploaded meanwhile, until `finish`. */
export function pictureStore({ apiUrl, secretKey }: AuthTarget, businessId: string) {
  const bucket = createApiClient(apiUrl, secretKey).storage.from('shop-pictures');
  const uploads: Promise<{ error: Error | null }>[] = [];
  const drawn = new Map<Pot, ReturnType<typeof pngOf>>();

  function store(kind: string, file: Buffer) {
    const path = `${businessId}/${kind}/demo-${uploads.length + 1}.png`;
    uploads.push(bucket.upload(path, file, { contentType: 'image/png' }));
    return path;
  }

  return {
    product(pot: Pot, color: Glaze) {
      const png = drawn.get(pot) ?? pngOf(rasterize(standing(pot, 80, 126, 1), 4, 640, 640));
      drawn.set(pot, png);
      return store('products', png(glazes[color]));
    },

    /** Three pots on a shelf. */
    wide(kind: 'banners' | 'articles', shown: [Pot, Pot, Pot], color: Glaze) {
      const drawing: Drawing = [
        ['tint', box(0, 140, 300, 40)],
        ...each(shown, (pot, at) => place(pots[pot], 62 + at * 88, 146, at === 1 ? 0.95 : 0.68)),
      ];
      return store(kind, pngOf(rasterize(drawing, 3, 900, 540))(glazes[color]));
    },

    async finish() {
      const error = (await Promise.all(uploads)).find((upload) => upload.error)?.error;
      if (error) throw new CliError(`Could not store a demo picture: ${error.message}`);
    },
  };
}
