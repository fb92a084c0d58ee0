import { ApiError, limits, type ReportTemplate } from '@wagewright/contracts';

export type StoredTemplate = Pick<ReportTemplate, 'name' | 'culture' | 'content' | 'contentType' | 'schema'>;

export interface Template {
  readonly name: string;
  readonly culture: string;
  readonly kind: 'layout' | 'stylesheet' | 'fastReport' | 'unknown';
  readonly text: string;
  readonly schema: string | null;
}

/** An import stores a file in Base64, unless it starts as XML does. */
function decodeTemplate(content: string, name: string): string {
  if (content.length % 4 !== 0 || /[^A-Za-z0-9+/=]/.test(content)) return content.replace(/^\uFEFF/, '');
  const bytes = Buffer.from(content, 'base64');
  const mark = bytes.toString('hex', 0, 2);
  try {
    return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8', {
      fatal: true,
    }).decode(bytes);
  } catch {
    throw new ApiError(422, `The template ${name} is not in UTF-8; save it as such`);
  }
}

function kindOf({ contentType, content, name }: StoredTemplate): Template['kind'] {
  if (/frx$/i.test(contentType ?? '')) return 'fastReport';
  if (/xslt?(\+xml)?$/i.test(contentType ?? '')) return 'stylesheet';
  if (/(ya?ml|json)$/i.test(contentType ?? '')) return 'layout';
  if (contentType && !/xml$/i.test(contentType)) return 'unknown';
  const text = decodeTemplate(content ?? '', name);
  if (text.includes('http://www.w3.org/1999/XSL/Transform')) return 'stylesheet';
  if (/<Report[\s>]/.test(text)) return 'fastReport';
  return /^body:|"body":/m.test(text) ? 'layout' : 'unknown';
}

function languageOf(culture: string): string {
  return culture.toLowerCase().replace(/-.*/, '');
}

/** Of these kinds: the one for the culture, else for its language, else for another region of it, else the first. */
export function chooseTemplate(
  stored: readonly StoredTemplate[],
  kinds: readonly Template['kind'][],
  culture: string,
  notices: string[],
): Template | null {
  const candidates = stored.filter((template) => template.content && kinds.includes(kindOf(template)));
  const fitting =
    candidates.find((template) => template.culture.toLowerCase() === culture.toLowerCase()) ??
    candidates.find((template) => template.culture.toLowerCase() === languageOf(culture)) ??
    candidates.find((template) => languageOf(template.culture) === languageOf(culture));
  const chosen = fitting ?? candidates[0];
  if (!chosen) return null;
  if (!fitting) notices.push(`The report has no template for ${culture}, so the one for ${chosen.culture} is used.`);

  const { name, content, schema } = chosen;
  const kind = kindOf(chosen);
  const text = kind === 'layout' || kind === 'stylesheet' ? decodeTemplate(content ?? '', name) : '';
  if (text.length > limits.templateLength) throw new ApiError(422, `The template ${name} is larger than 4 MB`);
  return {
    name,
    culture: chosen.culture,
    kind,
    text,
    schema: schema && kind === 'stylesheet' ? decodeTemplate(schema, name) : null,
  };
}
