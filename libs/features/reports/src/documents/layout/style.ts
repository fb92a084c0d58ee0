import type { Layout } from './layout';

export const colours = { text: '#1c2430', muted: '#5b6675', accent: '#17507d', tint: '#eaf2f8', rule: '#d5dbe3' };

const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH'];

export function pageSizeOf(culture: string): Layout['pageSize'] {
  return LETTER_REGIONS.includes(new Intl.Locale(culture).region ?? '') ? 'Letter' : 'A4';
}
