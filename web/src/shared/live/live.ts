/** Spread into a workspace query's options, to have it refetched on events of these topics. */
export const live = (...topics: string[]) => ({ meta: { topics } });
