import { useEffect, useRef } from 'react';
import { useLocation } from 'react-router';

/** Takes keyboards and screen readers to the new content, unless it has placed the focus itself. */
export function useFocusOnNewPage() {
  const { pathname } = useLocation();
  const shown = useRef(pathname);
  useEffect(() => {
    if (shown.current === pathname) return;
    shown.current = pathname;
    const main = document.getElementById('main');
    if (!main?.contains(document.activeElement)) main?.focus({ preventScroll: true });
  }, [pathname]);
}
