let aheadMs = 0;

/** The database's time as of the last poll, for what it ends by its own clock. A device's can be hours off. */
export const serverNow = () => Date.now() + aheadMs;

export function setServerClock(now: string) {
  aheadMs = Date.parse(now) - Date.now();
}
