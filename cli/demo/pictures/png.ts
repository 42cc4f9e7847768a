import { crc32, deflateSync } from 'node:zlib';
import type { Raster } from './raster.ts';
import { type Ink, inks } from './shapes.ts';

/** Colours as `rrggbb`. */
export type Scheme = Record<Ink, string>;

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value, 4 * index);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([words(data.length), body, words(crc32(body))]);
}

const signature = Buffer.from('89504e470d0a1a0a', 'hex');
const eightBitPalette = Buffer.from([8, 3, 0, 0, 0]);

/** Compresses once, and gives a function that makes the file in any colours: only its palette differs. */
export function pngOf({ width, height, lines, mixes }: Raster): (scheme: Scheme) => Buffer {
  const header = chunk('IHDR', Buffer.concat([words(width, height), eightBitPalette]));
  const pixels = chunk('IDAT', deflateSync(lines));
  return (scheme) => {
    const colours = Buffer.from(inks.map((ink) => scheme[ink]).join(''), 'hex');
    const palette = mixes.flatMap((mix) =>
      [0, 1, 2].map(
        (channel) =>
          mix.reduce((sum, ink) => sum + colours.readUInt8(3 * ink + channel), 0) / mix.length,
      ),
    );
    return Buffer.concat([
      signature,
      header,
      chunk('PLTE', Buffer.from(palette)),
      pixels,
      chunk('IEND', Buffer.alloc(0)),
    ]);
  };
}
