// Whether this browser has just used a mailed reset, which stands in for the current password.
// It is stored, so that it outlives a reload.

const key = 'tiem.recovery';
const lastsMs = 30 * 60_000;

export const beginRecovery = (userId: string) =>
  localStorage.setItem(key, `${userId} ${Date.now() + lastsMs}`);

export const endRecovery = () => localStorage.removeItem(key);

export function isRecovering(userId: string) {
  const [id, until] = localStorage.getItem(key)?.split(' ') ?? [];
  return id === userId && Date.now() < Number(until);
}
