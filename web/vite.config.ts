import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { codeSplitting } from './build/chunks.ts';
import { headers } from './build/headers.ts';
import { noSecrets } from './build/no-secrets.ts';

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  envDir: fileURLToPath(new URL('..', import.meta.url)),
  plugins: [react(), noSecrets(), headers()],
  build: { rolldownOptions: { output: { codeSplitting } } },
  resolve: {
    alias: {
      '@': fileURLToPath(new URL('src', import.meta.url)),
      '@supabase/realtime-js': fileURLToPath(new URL('build/no-realtime.ts', import.meta.url)),
    },
  },
  server: { host: '127.0.0.1' },
});
