import { encode } from 'uqr';

const pixelsPerModule = 12;

/** A PNG, because banking apps pick from the photo library, which takes no SVG. */
export function qrPicture(text: string): Promise<Blob | null> {
  const { data, size } = encode(text, { ecc: 'M', border: 4 });
  const side = size * pixelsPerModule;
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d');
  if (!context) return Promise.resolve(null);

  context.scale(pixelsPerModule, pixelsPerModule);
  for (const [y, row] of data.entries()) {
    for (const [x, isDark] of row.entries()) {
      context.fillStyle = isDark ? 'black' : 'white';
      context.fillRect(x, y, 1, 1);
    }
  }
  return new Promise((resolve) => canvas.toBlob(resolve));
}
