import { type CSSVariablesResolver, createTheme } from '@mantine/core';
import { colors } from './colors';

const fontFamily = '"Be Vietnam Pro", system-ui, sans-serif';

// The list itself scrolls, so that a screen reader knows that the field's arrow keys scroll it.
const picker = {
  defaultProps: { withScrollArea: false },
  styles: { options: { maxHeight: 220, overflowY: 'auto' } },
};

// Plain objects rather than `Button.extend(…)`, which would pull each component into the first load.
const components = {
  // Without the width, one long word such as an address pushes every line out of the box.
  Alert: { defaultProps: { radius: 'md' }, styles: { body: { minWidth: 0 } } },
  Autocomplete: picker,
  Badge: {
    defaultProps: { variant: 'light' },
    styles: {
      root: {
        flex: 'none',
        minWidth: 'max-content',
        textTransform: 'none',
        fontWeight: 600,
        letterSpacing: 0,
        fontSize: '0.75rem',
      },
    },
  },
  Button: { defaultProps: { radius: 'xl' } },
  InputWrapper: {
    defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] },
    styles: { label: { marginBottom: 4 } },
  },
  // The placeholder is no menu item, so screen readers would stumble on it.
  Menu: {
    defaultProps: { shadow: 'md', position: 'bottom-end', withInitialFocusPlaceholder: false },
  },
  Modal: {
    defaultProps: { radius: 'lg', padding: 'lg', centered: true, xOffset: 8 },
    styles: { title: { fontWeight: 700, fontSize: '1.125rem' } },
  },
  Paper: { defaultProps: { radius: 'lg' } },
  Select: picker,
  TagsInput: picker,
};

export const theme = createTheme({
  colors,
  primaryColor: 'jade',
  primaryShade: 7,
  black: colors.gray[9],
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily,
  headings: {
    fontFamily,
    fontWeight: '700',
    sizes: {
      h1: { fontSize: 'clamp(1.5rem, 1.3rem + 0.8vw, 1.875rem)', lineHeight: '1.3' },
      h2: { fontSize: '1.25rem', lineHeight: '1.35' },
      h3: { fontSize: '1.0625rem', lineHeight: '1.4' },
    },
  },
  components,
});

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--tiem-page': colors.gray[0],
    '--tiem-line': colors.gray[2],
    '--tiem-warm': '#fdf0de',
    '--mantine-color-dimmed': colors.gray[7],
    '--mantine-color-placeholder': colors.gray[6],
    '--mantine-color-error': colors.red[7],
  },
  dark: {
    '--tiem-page': colors.dark[8],
    '--tiem-line': colors.dark[5],
    '--tiem-warm': '#2a221a',
    '--mantine-color-error': colors.red[3],
  },
});
