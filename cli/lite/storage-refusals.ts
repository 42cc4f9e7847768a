import { AsyncLocalStorage } from 'node:async_hooks';
import type { App } from '@supabase/lite';
import type { Sql } from '../postgres/connect.ts';
import type { Handler } from '../process/serve.ts';

interface Attempt {
  refusal?: string;
  stored?: [bucket: string, path: string];
}

/** When a trigger refuses an upload's row, hosted Storage passes its message on and drops the bytes. */
export function withStorageRefusals(lite: App, sql: Sql): Handler {
  const { connection, _storageAdapter: files } = lite;
  if (!files) throw new Error('Lite has no file storage');
  const attempts = new AsyncLocalStorage<Attempt>();
  const note = (facts: Attempt) => Object.assign(attempts.getStore() ?? {}, facts);

  const normalize = connection.normalizeDbError.bind(connection);
  connection.normalizeDbError = (error) => {
    const { code, message } = Object(error);
    if (code === '42501' && /^\w+$/.test(message)) note({ refusal: message });
    return normalize(error);
  };
  const upload = files.uploadObject.bind(files);
  files.uploadObject = (bucket, path, ...rest) => {
    note({ stored: [bucket, path] });
    return upload(bucket, path, ...rest);
  };

  return async (request) => {
    const attempt: Attempt = {};
    const response = await attempts.run(attempt, () => lite.fetch(request));
    if (response.ok || !attempt.refusal) return response;

    if (attempt.stored) {
      const [bucket, path] = attempt.stored;
      const rows =
        await sql`select from storage.objects where bucket_id = ${bucket} and name = ${path}`;
      if (rows.length === 0) await files.deleteObject(bucket, path, undefined);
    }
    const body = { statusCode: '403', error: 'Unauthorized', message: attempt.refusal };
    return Response.json(body, { status: 400 });
  };
}
