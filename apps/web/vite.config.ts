import path from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const standIn = (name: string): string => path.join(import.meta.dirname, 'src/files/stand-ins', name);

export default defineConfig({
  plugins: [react()],
  logLevel: 'warn',
  cacheDir: '../../.cache/vite',
  // The gateway puts a new one in its place for each request.
  html: { cspNonce: 'NONCE_OF_THE_PAGE' },
  resolve: {
    tsconfigPaths: true,
    // The command line's file reader and test runner run in the browser too, on the files that the user has chosen.
    alias: {
      'node:fs/promises': standIn('file-system.ts'),
      'node:fs': standIn('file-system.ts'),
      'node:zlib': standIn('zlib.ts'),
      'node:crypto': standIn('crypto.ts'),
      'node:path': 'pathe',
      '@wagewright/rule-compiler': standIn('rule-compiler.ts'),
    },
  },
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
