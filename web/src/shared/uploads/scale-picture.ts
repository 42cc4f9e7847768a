import { failure } from '../data/unwrap';
import { AppError } from '../errors/app-error';
import { registerErrorTexts } from '../errors/error-texts';

registerErrorTexts([() => import('./errors')]);

export const pictureTypes = ['image/jpeg', 'image/png', 'image/webp'];

const maxChosenBytes = 20 * 1024 * 1024;
/** The buckets' own limit. */
const maxStoredBytes = 2 * 1024 * 1024;

const unfit = (key: string) => failure(new AppError('invalid', { key }));

const encode = (canvas: HTMLCanvasElement, type: string) =>
  new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, 0.82));

/** Draws the picture anew, which also drops what the camera noted, such as the place. */
export async function scalePicture(file: File, longestSide: number): Promise<Blob> {
  if (!pictureTypes.includes(file.type)) throw await unfit('picture_type');
  if (file.size > maxChosenBytes) throw await unfit('picture_too_large');
  const bitmap = await createImageBitmap(file).catch(() => null);
  if (!bitmap) throw await unfit('picture_unreadable');

  const scale = Math.min(1, longestSide / Math.max(bitmap.width, bitmap.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(bitmap.width * scale);
  canvas.height = Math.ceil(bitmap.height * scale);
  const context = canvas.getContext('2d');
  if (!context) throw await unfit('picture_unreadable');
  // JPEG would turn what is transparent black.
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();

  // Asked for WebP, Safari answers with a much larger PNG.
  const webp = await encode(canvas, 'image/webp');
  const picture = webp?.type === 'image/webp' ? webp : await encode(canvas, 'image/jpeg');
  if (!picture) throw await unfit('picture_unreadable');
  if (picture.size > maxStoredBytes) throw await unfit('picture_too_large');
  return picture;
}
