import { isCulture, quote } from '@wagewright/values';
import { runningRule } from '../running-rule';
import { type CultureSymbols, invariantSymbols, loadCultureSymbols } from './culture-symbols';
import { ArgumentException } from './exceptions';

/** How numbers and dates are written. It holds nothing that a rule could change. */
export class CultureInfo {
  static readonly invariantCulture = new CultureInfo('');
  private static readonly known = new Map([['', CultureInfo.invariantCulture]]);
  private knownSymbols: CultureSymbols | undefined;

  private constructor(readonly name: string) {}

  /** The tenant's culture, never the host's. */
  static get currentCulture(): CultureInfo {
    return CultureInfo.getCultureInfo(runningRule.scope?.payroll.surroundings?.tenant.culture ?? '');
  }

  static getCultureInfo(name: string | null): CultureInfo {
    if (name === null || !(CultureInfo.known.has(name) || isCulture(name))) {
      throw new ArgumentException(`${name === null ? 'Null' : quote(name)} is not the name of a culture`);
    }
    const culture = CultureInfo.known.get(name) ?? new CultureInfo(name);
    CultureInfo.known.set(name, culture);
    return culture;
  }

  get symbols(): CultureSymbols {
    return (this.knownSymbols ??= this.name === '' ? invariantSymbols : loadCultureSymbols(this.name));
  }

  get twoLetterISOLanguageName(): string {
    return this.name.split('-')[0]?.toLowerCase() || 'iv';
  }

  toString(): string {
    return this.name;
  }
}

export const INVARIANT = CultureInfo.invariantCulture;

/** In .NET a missing provider means the current culture. */
export function orCurrent(provider: CultureInfo | null = null): CultureInfo {
  return provider ?? CultureInfo.currentCulture;
}
