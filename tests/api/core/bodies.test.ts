import { expect, it } from 'vitest';
import { newUser, persona, stack } from '../../support/index.ts';

const megabyte = 2 ** 20;
const paths = ['rest/v1/rpc/my_access', 'auth/v1/signup', 'functions/v1/salon-book'];

async function post(path: string, body, token?: string, type = 'application/json') {
  const response = await fetch(`${stack().apiUrl}/${path}`, {
    method: 'POST',
    headers: {
      apikey: stack().publishableKey,
      authorization: `Bearer ${token ?? stack().publishableKey}`,
      'content-type': type,
    },
    body,
    duplex: 'half',
  });
  return `${response.status} ${(await response.json()).message}`;
}
const padded = (bytes: number) => `{${' '.repeat(bytes - 2)}}`;
const nested = (depth: number) => `{"data":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;

it.each(paths)('%s refuses a huge or deep body', async (path) => {
  const huge = padded(50 * megabyte);
  for (const token of [undefined, (await persona('user')).accessToken]) {
    expect(await post(path, huge, token)).toBe('413 body_too_large');
    expect(await post(path, nested(100_000), token)).toBe('422 body_too_deep');
  }
  // A stream declares no length.
  expect(await post(path, new Blob([padded(2 * megabyte)]).stream())).toBe('413 body_too_large');
});

it('lets through what is within the limits', async () => {
  const { accessToken } = await persona('user');
  expect(await post(paths[0], padded(25 * megabyte), accessToken)).toMatch(/^200/);
  expect(await post(paths[0], padded(megabyte))).toMatch(/^200/);
  expect(await post(paths[2], nested(64))).toBe('422 invalid_body');
  expect(await post(paths[2], JSON.stringify({ note: `\\"${'['.repeat(200)}` }))).toBe(
    '422 invalid_body',
  );
});

it('holds an upload that declares no length to its bucket’s limit', async () => {
  const { id, accessToken } = await newUser();
  const upload = (bytes: number) =>
    post(
      `storage/v1/object/avatars/${id}/${bytes}.png`,
      new Blob([new Uint8Array(bytes)]).stream(),
      accessToken,
      'image/png',
    );
  expect(await upload(3 * megabyte)).toMatch(/^400/);
  expect(await upload(megabyte)).toMatch(/^200/);
});
