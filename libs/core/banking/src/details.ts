import { Decimal, type Json, type JsonObject } from '@wagewright/values';

/** Why a payer or payee cannot be in a file. Its message never holds an account. */
export class DetailFault extends Error {}

/** A person's own: neither a division nor a tenant can give them. */
const PERSONAL = /^bank\.|^pay\.address$/;

/** Facts that payments and reports need beside the results, such as `bank.iban`. docs/reports.md lists them. */
export class Details {
  constructor(
    readonly own: JsonObject,
    readonly inherited: JsonObject = {},
  ) {}

  get(name: string): Json {
    return this.own[name] ?? (PERSONAL.test(name) ? null : (this.inherited[name] ?? null));
  }

  has(name: string): boolean {
    const value = this.get(name);
    return typeof value === 'string' ? value.trim() !== '' : value !== null;
  }

  /** Null if it is blank, or is no text or number. */
  text(name: string): string | null {
    const value = this.get(name);
    return typeof value === 'string' || value instanceof Decimal ? value.toString().trim() || null : null;
  }

  /** In YAML files, attributes are text. */
  flag(name: string): boolean {
    const text = String(this.get(name) ?? false).toLowerCase();
    if (text !== 'true' && text !== 'false') throw new DetailFault(`${name} must be true or false`);
    return text === 'true';
  }

  /** In capitals and without what `decoration` matches. A number is refused, since it may have lost leading zeros. */
  code(name: string, decoration = /[\s-]/g): string {
    const value = this.get(name);
    if (value !== null && typeof value !== 'string') throw new DetailFault(`${name} must be text, in quotes`);
    const code = value?.replace(decoration, '').toUpperCase();
    if (!code) throw new DetailFault(`${name} is missing`);
    return code;
  }
}
