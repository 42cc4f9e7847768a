import { useSearchParams } from 'react-router';

const lastPage = 100_000;

/** Search, filters, tabs and the page number, kept in the URL so that links and Back work. */
export function useUrlState() {
  const [params, setParams] = useSearchParams();
  function pageIn(name: string) {
    const page = Number(params.get(name));
    return Number.isInteger(page) && page >= 1 && page <= lastPage ? page : 1;
  }

  return {
    page: pageIn('page'),

    /** For a list that is only a part of its page, and so turns without scrolling to the top. */
    pageIn,

    text: (name: string) => params.get(name) ?? '',

    /** The parameter where it is one of the options, and otherwise the first of them. */
    choice: <Option extends string>(name: string, options: readonly [Option, ...Option[]]) =>
      options.find((option) => option === params.get(name)) ?? options[0],

    /** An empty value removes its parameter. Any other change returns to the first page. */
    set(changes: Record<string, string | number>, options?: { replace: boolean }) {
      // From the address bar, because a debounced caller may hold the params of an older render.
      const next = new URLSearchParams(window.location.search);
      next.delete('page');
      for (const [name, value] of Object.entries(changes)) {
        if (value === '') next.delete(name);
        else next.set(name, String(value));
      }
      setParams(next, { ...options, preventScrollReset: !('page' in changes) });
    },
  };
}
