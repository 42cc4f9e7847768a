import { useEffect, useEffectEvent } from 'react';
import { commonTexts } from '../i18n/common';

/** For each input on screen: whether leaving would lose something, and the element that it is in. */
const holders = new Set<() => Element | boolean | null>();

export const hasUnsaved = (within?: Element | null) =>
  [...holders].some((holder) => {
    const holding = holder();
    if (!(holding instanceof Element)) return Boolean(holding) && !within;
    // A dialog is inert while it fades out.
    return !holding.closest('[inert]') && (within?.contains(holding) ?? true);
  });

/** The browser's own question, as on a reload: it needs no code that could fail to load. */
export const mayLeave = (within?: Element | null) =>
  !hasUnsaved(within) || confirm(commonTexts.t('discard'));

/** Makes leaving the page ask first while `holding` is truthy. An element makes its dialog ask too. */
export function useUnsaved(holding: () => Element | boolean | null) {
  const read = useEffectEvent(holding);
  useEffect(() => {
    const holder = () => read();
    holders.add(holder);
    return () => void holders.delete(holder);
  }, []);
}
