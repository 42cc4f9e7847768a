import { type Client, unwrap } from '../_shared/database.ts';

/** Removes the files that are not in use. One that fails stays on the list for the next run. */
export async function removeFiles(service: Client): Promise<number> {
  const files = await unwrap(service.rpc('files_to_remove'));
  for (const bucket of new Set(files.map((file) => file.bucket))) {
    const paths = files.filter((file) => file.bucket === bucket).map((file) => file.path);
    const { error } = await service.storage.from(bucket).remove(paths);
    if (error) throw error;
    await unwrap(service.rpc('forget_files', { bucket, paths }));
  }
  return files.length;
}
