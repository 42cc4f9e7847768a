import type { ReactNode } from 'react';
import { formatDay } from '../format/time';
import { isId } from '../routing/is-id';
import { choicesOf } from './choices';
import { clashTexts } from './clash-texts';

/** A field in words, for showing two of its values side by side. */
export interface FieldView<Value> {
  label: string;
  show: (value: Value) => ReactNode;
}

const { t } = clashTexts;

/** A switch or a checkbox has its description inside its label. */
const ownLabelOf = (node: Element | null) =>
  node
    ?.closest('.mantine-Switch-root, .mantine-Checkbox-root')
    ?.querySelector('.mantine-Switch-label, .mantine-Checkbox-label')?.textContent;

const labelOf = (node: Element | null) =>
  node?.closest('.mantine-InputWrapper-root')?.querySelector('.mantine-InputWrapper-label')
    ?.textContent ??
  ownLabelOf(node) ??
  node?.getAttribute('aria-label');

/** The words that a list, a picker or a group of radio buttons has for a value. */
function choiceIn(node: Element | null, value: string) {
  if (!node) return undefined;
  const choice = node.querySelector(`[value="${CSS.escape(value)}"]`);
  if (choice instanceof HTMLInputElement) return choice.labels?.[0]?.textContent;
  return choice?.textContent ?? choicesOf.get(node)?.find((item) => item.value === value)?.label;
}

/** Reads a field's label and choices from its input, so that most forms need not repeat them. */
export function viewOf(node: Element | null): FieldView<unknown> {
  function show(value: unknown): string {
    if (Array.isArray(value)) return value.map(show).join(', ') || t('blank');
    if (typeof value === 'boolean') return t(value ? 'yes' : 'no');
    if (typeof value === 'object' && value !== null) return show(Object.values(value));
    const text = String(value ?? '');
    if (/^\d{4}-\d\d-\d\d$/.test(text)) return formatDay(text);
    // The other person may have chosen a record that is newer than this page.
    return choiceIn(node, text) || (isId(text) ? t('unlisted') : text) || t('blank');
  }
  return { label: labelOf(node) ?? '', show };
}
