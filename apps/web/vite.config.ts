import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  logLevel: 'warn',
  cacheDir: '../../.cache/vite',
  // The gateway puts a new one in its place for each request.
  html: { cspNonce: 'NONCE_OF_THE_PAGE' },
  resolve: { tsconfigPaths: true },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The first that read JSON numbers exactly.
    target: ['chrome123', 'firefox135', 'safari18.4'],
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
  },
  server: { host: '127.0.0.1', proxy: { '/api': process.env['WAGEWRIGHT_URL'] ?? 'http://127.0.0.1:8640' } },
});
