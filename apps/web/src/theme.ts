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
    Notification: { defaultProps: { closeButtonProps } },
    Badge: { defaultProps: { variant: 'light', tt: 'none' } },
    Paper: { defaultProps: { withBorder: true } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
  },
});

/** The library's own grey and red are too faint to read. */
export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: { '--mantine-color-dimmed': '#5c636a', '--mantine-color-error': '#c92a2a' },
  dark: { '--mantine-color-dimmed': '#a6a7ab', '--mantine-color-error': '#ff8787' },
});
