class MemoryStorage implements Storage {
  readonly #items = new Map<string, string>();

  get length() {
    return this.#items.size;
  }
  key = (index: number) => [...this.#items.keys()][index] ?? null;
  getItem = (key: string) => this.#items.get(key) ?? null;
  setItem = (key: string, value: string) => void this.#items.set(key, String(value));
  removeItem = (key: string) => void this.#items.delete(key);
  clear = () => this.#items.clear();
}

/**
 * A browser that blocks storage throws at every use of it. It gets one that lasts until the page is
 * left, so neither our code nor a library's has to know: a cart, for one, lives nowhere else.
 */
export function replaceBlockedStorage() {
  for (const name of ['localStorage', 'sessionStorage'] as const) {
    try {
      window[name].setItem('tiem.probe', '1');
      window[name].removeItem('tiem.probe');
    } catch {
      Object.defineProperty(window, name, { value: new MemoryStorage() });
    }
  }
}
