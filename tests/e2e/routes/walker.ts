// The navigator's half that lives in the page, where waiting costs no round trips.

interface Sight {
  heading?: string;
  hasFailed: boolean;
  menu: string[];
}

declare global {
  interface Window {
    walker: {
      go(url: string, ms: number): Promise<boolean>;
      rest(ms: number): Promise<boolean>;
      look(): Sight;
      glanceAt(urls: string[], ms: number): Promise<Sight[]>;
    };
  }
}

/** Runs in the page. */
export function installWalker() {
  /** The canonical link tells which address React has drawn, which may lag behind. */
  const isDrawn = () =>
    Boolean(
      document.querySelector(
        `link[rel=canonical][href="${location.origin}${location.pathname}"]`,
      ) &&
        document.querySelector('h1, main [role=alert]') &&
        !document.querySelector(
          '#root > [class*=_progress_], main :is(.mantine-Loader-root, [aria-busy=true])',
        ),
    );

  /** False if it is not drawn in time. */
  const drawn = (ms: number) =>
    new Promise<boolean>((resolve) => {
      if (isDrawn()) return resolve(true);
      const observer = new MutationObserver(() => isDrawn() && finish(true));
      const timer = setTimeout(() => finish(false), ms);
      function finish(isInTime: boolean) {
        observer.disconnect();
        clearTimeout(timer);
        resolve(isInTime);
      }
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });

  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

  /** Whether it stays drawn for two frames, in which its effects have run. */
  async function rest(ms: number) {
    await drawn(ms);
    await frame();
    if (!isDrawn()) return false;
    await frame();
    return isDrawn();
  }

  function go(url: string, ms: number) {
    history.pushState({ key: crypto.randomUUID() }, '', url);
    dispatchEvent(new PopStateEvent('popstate'));
    return drawn(ms);
  }

  const look = () => ({
    heading: document.querySelector('h1')?.textContent,
    hasFailed: Boolean(
      document.querySelector('main [role=alert] .tabler-icon-alert-circle') ||
        document.querySelector('main')?.textContent.includes('This could not be loaded'),
    ),
    menu: [...document.querySelectorAll('nav:is([aria-label=Menu], [aria-label=Account]) a')].map(
      (link) => link.getAttribute('href'),
    ),
  });

  async function glanceAt(urls: string[], ms: number) {
    const sights: Sight[] = [];
    for (const url of urls) {
      if (!(await go(url, ms))) throw new Error(`${url} has no heading, or never finished loading`);
      sights.push(look());
    }
    return sights;
  }

  window.walker = { go, rest, look, glanceAt };
}
