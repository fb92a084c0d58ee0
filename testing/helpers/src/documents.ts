import { API_KEY } from './platform';

/** The answer of a route that sends a document. */
export async function fetchDocument(tenant, route, body = undefined, headers = { 'Api-Key': API_KEY }) {
  const answer = await fetch(tenant.platform.url + tenant.route + route, {
    method: body ? 'POST' : 'GET',
    headers: { ...headers, ...(body && { 'Content-Type': 'application/json' }) },
    body: body && JSON.stringify(body),
  });
  const bytes = Buffer.from(await answer.arrayBuffer());
  const notices = JSON.parse(decodeURIComponent(answer.headers.get('Wagewright-Notices') ?? '[]'));
  return { status: answer.status, headers: answer.headers, bytes, text: bytes.toString(), notices };
}

/** The text of each page, as PDF.js reads it. */
export async function pdfPages(bytes) {
  const { extractText } = await import('unpdf');
  return (await extractText(new Uint8Array(bytes))).text.map((page) => page.replace(/\s+/g, ' '));
}
