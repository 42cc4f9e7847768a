const base = 'https://tiem.invalid';

/** Where to go after signing in: a path on this site, whatever `?next=` holds. */
export function safeNext(next: string | null): string {
  if (!next?.startsWith('/')) return '/';
  try {
    // Parsed as the browser would, which reads `/\host` and `/<tab>/host` as another site.
    const url = new URL(next, base);
    const staysHere = url.origin === base && !url.pathname.startsWith('//');
    return staysHere ? url.pathname + url.search : '/';
  } catch {
    return '/';
  }
}

export const withNext = (path: string, next: string) =>
  next === '/' ? path : `${path}?${new URLSearchParams({ next })}`;
