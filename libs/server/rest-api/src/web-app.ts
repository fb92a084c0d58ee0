import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';

/** The build puts the app beside the programs. */
const FOLDER = path.join(import.meta.dirname, 'web');
/** The app's own addresses, which all get its one page. */
const PAGES = ['/', '/t/*'];
/** apps/web/vite.config.ts leaves this in the page. */
const NONCE_MARK = 'NONCE_OF_THE_PAGE';

/** The nonce is only for the style sheets that the components and the code editor make. */
function contentSecurityPolicy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

async function sendPage(reply: FastifyReply): Promise<FastifyReply> {
  const page = await readFile(path.join(FOLDER, 'index.html'), 'utf8').catch(() => null);
  if (page === null) return reply.status(404).send('The web app is not built; run "npm run build"');
  const nonce = randomBytes(16).toString('base64');
  return reply
    .type('text/html; charset=utf-8')
    .headers({
      'Content-Security-Policy': contentSecurityPolicy(nonce),
      'Cache-Control': 'no-store',
      'Referrer-Policy': 'no-referrer',
    })
    .send(page.replaceAll(NONCE_MARK, nonce));
}

/** Serves the web app. It holds no data, so it needs no credential. */
export async function serveWebApp(web: FastifyInstance): Promise<void> {
  web.addHook('onRequest', async (_request, reply) => {
    reply.header('X-Content-Type-Options', 'nosniff');
  });
  await web.register(fastifyStatic, {
    root: path.join(FOLDER, 'assets'),
    prefix: '/assets/',
    decorateReply: false,
    index: false,
    // The name of each file holds the hash of its content.
    immutable: true,
    maxAge: '1y',
  });
  for (const url of PAGES) web.get(url, (_request, reply) => sendPage(reply));
}
