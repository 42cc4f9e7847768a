import type { Grants, Scope } from '@/shared/access/permissions';

interface Implication {
  permission: string;
  implied: string;
  at_most: Scope;
}

/** Only for explaining, as `private.implications` derives them. The database says who holds what. */
export function implicationsFrom(rows: Implication[], moduleOf: (key: string) => unknown) {
  /** What a permission cannot work without, and so brings with it. */
  function brings(key: string, scope: Scope = 'all') {
    const isWhole = new Map([[key, scope === 'all']]);
    const queue = [key];
    for (const from of queue) {
      for (const { permission, implied, at_most } of rows) {
        // A narrow scope gives nothing in another module.
        if (permission !== from || !(isWhole.get(from) || moduleOf(from) === moduleOf(implied)))
          continue;
        const whole = Boolean(isWhole.get(from)) && at_most === 'all';
        if (isWhole.has(implied) && (isWhole.get(implied) || !whole)) continue;
        isWhole.set(implied, whole);
        queue.push(implied);
      }
    }
    return [...isWhole.keys()].slice(1);
  }

  /** Those of the grants that bring the permission, and that its denial would take away. */
  const sourcesOf = (key: string, grants: Grants) =>
    Object.keys(grants).filter((granted) => brings(granted, grants[granted]).includes(key));

  return { brings, sourcesOf };
}
