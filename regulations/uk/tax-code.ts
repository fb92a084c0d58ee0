export type Region = 'EnglandAndNorthernIreland' | 'Scotland' | 'Wales';

export type TaxCode = { region: Region; isMarkedWeek1Month1: boolean } & (
  | { kind: 'noTax' }
  | { kind: 'flatRate'; letters: string }
  /** A K code adds to taxable pay what a suffix code takes off. */
  | { kind: 'suffix' | 'K'; number: number }
);

/** Reads a code as HMRC writes it, such as 1257L, SK585, CBR or 1257L M1. Null if it is none. */
export function readTaxCode(text: string): TaxCode | null {
  const parts = /^([SC]?)(NT|BR|D\d|K[1-9]\d{0,3}|0T|[1-9]\d{0,4}[LMNT]) ?(W1|M1|X)?$/.exec(text.trim().toUpperCase());
  if (parts === null) return null;
  const [, prefix, body, basisMark] = parts;
  const region: Region = prefix === 'S' ? 'Scotland' : prefix === 'C' ? 'Wales' : 'EnglandAndNorthernIreland';
  const code = { region, isMarkedWeek1Month1: basisMark !== undefined };

  if (body === 'NT') return { ...code, kind: 'noTax' };
  if (body === 'BR' || body.startsWith('D')) return { ...code, kind: 'flatRate', letters: body };
  if (body.startsWith('K')) return { ...code, kind: 'K', number: Number(body.slice(1)) };
  return { ...code, kind: 'suffix', number: Number(body.slice(0, -1)) };
}
