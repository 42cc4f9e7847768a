import type { ComboboxItem } from '@mantine/core';

/** What each picker offers. Unlike a native list's, its options are not in the page while it is closed. */
export const choicesOf = new WeakMap<Element, ComboboxItem[]>();
