import { type Client, unwrap } from '../_shared/database.ts';

// JPEG, PNG and WebP, and GIF and AVIF, which a browser shows under any of those types. In hex.
const picture = /^(ffd8ff|89504e470d0a1a0a|52494646.{8}57454250|47494638|.{8}66747970617669)/;
const signatureBytes = 12;

async function firstBytes(service: Client, bucket: string, path: string): Promise<string> {
  // The client escapes nothing, and a ? in a name would end it.
  const escaped = path.split('/').map(encodeURIComponent).join('/');
  const { data, error } = await service.storage.from(bucket).download(escaped).asStream();
  if (error) throw error;
  const bytes: number[] = [];
  for await (const chunk of data) {
    bytes.push(...chunk.subarray(0, signatureBytes));
    if (bytes.length >= signatureBytes) break;
  }
  return bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Removes the uploads that are no pictures. One that cannot be read stays, and is tried later. */
export async function inspectFiles(service: Client): Promise<number> {
  const files = await unwrap(service.rpc('claim_file_inspections'));
  const ids: string[] = [];
  const results = await Promise.allSettled(
    files.map(async ({ id, bucket, path }) => {
      if (!picture.test(await firstBytes(service, bucket, path))) {
        const { error } = await service.storage.from(bucket).remove([path]);
        if (error) throw error;
      }
      ids.push(id);
    }),
  );
  if (ids.length > 0) await unwrap(service.rpc('finish_file_inspections', { ids }));
  const failure = results.find((result) => result.status === 'rejected');
  if (failure) throw failure.reason;
  return ids.length;
}
