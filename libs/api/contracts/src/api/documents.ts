import { z } from 'zod';
import { defaulted, name, oneOf, optional } from '../schema/fields';

/** `xml` goes through the report's stylesheet if it has one, and `xmlraw` never does. */
export const documentFormats = ['json', 'csv', 'xlsx', 'xml', 'xmlraw', 'html', 'pdf'] as const;
export type DocumentFormat = (typeof documentFormats)[number];

export const documentChoice = {
  format: defaulted(oneOf(documentFormats), 'json'),
  /** Only this table. CSV holds one, by default the first. */
  table: optional(name),
};
export type DocumentChoice = z.output<z.ZodObject<typeof documentChoice>>;

export interface DocumentHead {
  readonly contentType: string;
  readonly fileName: string;
  /** What the reader of the document should know. */
  readonly notices: readonly string[];
}

/** A percent-encoded JSON list of texts. */
export const noticesHeader = 'Wagewright-Notices';
