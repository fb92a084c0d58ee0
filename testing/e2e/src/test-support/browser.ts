import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
/** Without these it keeps calling its maker. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
/** A guard against hangs only. */
const STEP_TIMEOUT_MS = 90_000;

/** Null, loudly, if there is none. In CI there must be one. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = process.env.CHROMIUM_PATH || onPath.find((file) => existsSync(file));
  if (found) return found;
  const cause = 'Chromium is not on PATH, and CHROMIUM_PATH is not set';
  if (process.env.CI) throw new Error(cause);
  const banner = '!'.repeat(80);
  process.stderr.write(`\n${banner}\nTHE BROWSER TESTS ARE SKIPPED: ${cause}\n${banner}\n\n`);
  return null;
}

/** One page, with the steps that a user takes on it. `incidents` gathers what must never happen there. */
export async function openBrowser(executablePath, url) {
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  // Far from the tenant's culture and from UTC, neither of which may show.
  const page = await browser.newPage({ locale: 'de-DE', timezoneId: 'America/Los_Angeles', reducedMotion: 'reduce' });
  page.setDefaultTimeout(STEP_TIMEOUT_MS);
  const incidents = [];
  page.on('pageerror', (error) => incidents.push(error.message));
  page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && incidents.push(message.text()));
  page.on(
    'request',
    (request) =>
      !request
        .url()
        .replace(/^blob:/, '')
        .startsWith(url) && incidents.push(request.url()),
  );
  page.on('dialog', (dialog) => {
    if (dialog.type() !== 'beforeunload') incidents.push(dialog.message());
    return dialog.accept();
  });

  const named = (role, name, within = page) => within.getByRole(role, { name, exact: true });
  return {
    page,
    incidents,
    named,
    close: () => browser.close(),
    press: (name, within = page) => named('button', name, within).click(),
    follow: (name) => named('link', name).click(),
    type: (name, text) => named('textbox', name).fill(text),
    see: (text) => page.getByText(text, { exact: true }).first().waitFor(),
    /** Waits for a row with exactly these cells. */
    seeRow: (...cells) => named('row', cells.join(' ')).first().waitFor(),
  };
}
