import { MantineProvider } from '@mantine/core';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { replaceBlockedStorage } from './app/storage-in-memory';
import './app/theme/styles';
import { cssVariables, theme } from './app/theme/theme';

replaceBlockedStorage();

const { VITE_SUPABASE_URL, VITE_SUPABASE_PUBLISHABLE_KEY } = import.meta.env;

// The Supabase client throws as it loads without its settings, so the app loads only with them.
const screen =
  VITE_SUPABASE_URL && VITE_SUPABASE_PUBLISHABLE_KEY
    ? import('./app/App')
    : import('./app/MissingSettings');

screen.then(({ default: Screen }) =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
        <Screen />
      </MantineProvider>
    </StrictMode>,
  ),
);
