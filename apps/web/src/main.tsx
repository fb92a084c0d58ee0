import { styleNonce } from './policy';
import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './app.css';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { AppRoutes } from './routes';
import { SessionGate } from './session/session-gate';
import { theme, themeVariables } from './theme';
import { ErrorBoundary } from './ui/error-boundary';

const container = document.getElementById('app') ?? document.body;

// Without these a browser would read amounts as floats.
if ('rawJSON' in JSON && 'groupBy' in Map) {
  createRoot(container).render(
    <MantineProvider
      theme={theme}
      cssVariablesResolver={themeVariables}
      defaultColorScheme="auto"
      getStyleNonce={() => styleNonce}
    >
      <Notifications position="bottom-left" containerWidth={340} mb={48} />
      <ErrorBoundary>
        <BrowserRouter>
          <SessionGate>
            <AppRoutes />
          </SessionGate>
        </BrowserRouter>
      </ErrorBoundary>
    </MantineProvider>,
  );
} else {
  container.textContent = 'This browser cannot read amounts exactly. Please use a newer one.';
}
