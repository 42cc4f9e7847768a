/** Random numbers that a seed repeats, for property tests. */
export function seeded(seed: number) {
  let state = seed * 7919;
  const below = (limit: number) => {
    state = (state * 48271) % 2147483647;
    return Math.floor((state / 2147483647) * limit);
  };
  return { below, oneOf: <Option>(options: readonly Option[]) => options[below(options.length)] };
}
