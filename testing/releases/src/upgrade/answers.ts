import { parseJson } from '@wagewright/values';
import { findJsonChanges } from './json-changes';
import type { ApiRequest, Platform } from '../platform';

const MAX_CHANGES_PER_ANSWER = 3;

export interface RecordedAnswer {
  readonly request: ApiRequest;
  readonly status: number;
  readonly contentType: string;
  /** The text of JSON, and the base64 of anything else. */
  readonly body: string;
}

function isJson(contentType: string): boolean {
  return contentType.startsWith('application/json');
}

export async function fetchAnswer(platform: Platform, request: ApiRequest): Promise<RecordedAnswer> {
  const response = await platform.send(request);
  const contentType = response.headers.get('Content-Type') ?? '';
  const body = Buffer.from(await response.arrayBuffer()).toString(isJson(contentType) ? 'utf8' : 'base64');
  return { request, status: response.status, contentType, body };
}

function compare(before: RecordedAnswer, after: RecordedAnswer): string[] {
  if (before.status !== after.status)
    return [`the status was ${before.status} and is ${after.status}: ${after.body.slice(0, 200)}`];
  // A refusal may be put in other words.
  if (before.status >= 400) return [];
  if (before.contentType !== after.contentType)
    return [`the content type was ${before.contentType} and is ${after.contentType}`];
  if (before.body === after.body) return [];
  if (!isJson(before.contentType)) return ['the file has other bytes'];
  return findJsonChanges(parseJson(before.body), parseJson(after.body)).slice(0, MAX_CHANGES_PER_ANSWER);
}

/** Sends the recorded requests again, and gives one line for each thing that an answer has lost or changed. */
export async function findChangedAnswers(platform: Platform, answers: readonly RecordedAnswer[]): Promise<string[]> {
  const changes: string[] = [];
  for (const recorded of answers) {
    const { method, route } = recorded.request;
    const found = compare(recorded, await fetchAnswer(platform, recorded.request));
    changes.push(...found.map((change) => `${method} ${route}: ${change}`));
  }
  return changes;
}
