import { type Drawing, inks, type Outline, place } from './shapes.ts';

export interface Raster {
  width: number;
  height: number;
  /** PNG's scanlines: a filter byte, then each pixel's place in `mixes`. */
  lines: Uint8Array;
  /** The four samples, as places in `inks`, that each colour of the palette averages. */
  mixes: number[][];
}

function fill(samples: Uint8Array, width: number, outline: Outline, ink: number) {
  const crossings = new Map<number, number[]>();
  outline.forEach(([x1, y1], index) => {
    const [x2, y2] = outline.at(index - 1) ?? [x1, y1];
    for (let y = Math.max(0, Math.ceil(Math.min(y1, y2))); y < Math.max(y1, y2); y++) {
      const x = Math.round(x1 + ((x2 - x1) * (y - y1)) / (y2 - y1));
      crossings.set(y, [...(crossings.get(y) ?? []), y * width + Math.min(width, Math.max(0, x))]);
    }
  });
  for (const [, row] of crossings) {
    row.sort((a, b) => a - b);
    for (let pair = 0; pair < row.length; pair += 2) samples.fill(ink, row[pair], row[pair + 1]);
  }
}

/** Samples each pixel four times, for smooth edges. */
export function rasterize(drawing: Drawing, scale: number, width: number, height: number): Raster {
  const stride = 2 * width;
  const samples = new Uint8Array(stride * 2 * height);
  for (const [ink, outline] of place(drawing, 0, 0, 2 * scale))
    fill(samples, stride, outline, inks.indexOf(ink));

  const mixes = inks.map((_, ink) => [ink, ink, ink, ink]);
  const known = new Map<string, number>();
  function mixOf(mix: number[]): number {
    const key = mix.sort().join();
    // A palette holds 256 colours. After that, an edge stays hard.
    if (!known.has(key) && mixes.length < 256) known.set(key, mixes.push(mix) - 1);
    return known.get(key) ?? mix[0] ?? 0;
  }

  const lines = new Uint8Array((width + 1) * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = 2 * (y * stride + x);
      const a = samples[at] ?? 0;
      const b = samples[at + 1] ?? 0;
      const c = samples[at + stride] ?? 0;
      const d = samples[at + stride + 1] ?? 0;
      lines[y * (width + 1) + x + 1] = a === b && a === c && a === d ? a : mixOf([a, b, c, d]);
    }
  }
  return { width, height, lines, mixes };
}
