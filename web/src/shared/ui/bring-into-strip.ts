/** A ref for the current item of a strip that scrolls sideways. It leaves the page where it is. */
export function bringIntoStrip(item: HTMLElement | null) {
  const strip = item?.parentElement;
  if (!strip) return;
  const [inner, outer] = [item.getBoundingClientRect(), strip.getBoundingClientRect()];
  strip.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
}
