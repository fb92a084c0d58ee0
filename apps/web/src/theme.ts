import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const closeButtonProps = { 'aria-label': 'Close' };

export const theme = createTheme({
  primaryColor: 'indigo',
  primaryShade: 8,
  defaultRadius: 'md',
  respectReducedMotion: true,
  headings: { fontWeight: '650' },
  components: {
    // A stray click must not throw a form away.
    Modal: { defaultProps: { closeOnClickOutside: false, closeButtonProps }, styles: { title: { fontWeight: 650 } } },
    Drawer: { defaultProps: { closeButtonProps }, styles: { title: { fontWeight: 650 } } },
    Notification: {
      defaultProps: { closeButtonProps, withBorder: true },
      styles: { description: { color: 'inherit' } },
    },
    Badge: { defaultProps: { variant: 'light', tt: 'none' } },
    Paper: { defaultProps: { withBorder: true } },
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] },
      styles: { label: { overflowWrap: 'anywhere' } },
    },
  },
});

/** The library's own shades of these are too faint to read. */
export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-placeholder': '#767e86',
    '--mantine-color-yellow-light-color': '#7a4d00',
    '--mantine-color-orange-light-color': '#a33508',
    '--mantine-color-dimmed': '#5c636a',
    '--mantine-color-error': '#c92a2a',
  },
  dark: {
    '--mantine-color-placeholder': '#909296',
    '--mantine-color-dimmed': '#a6a7ab',
    '--mantine-color-error': '#ff8787',
  },
});
