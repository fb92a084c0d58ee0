import type { PayrollResultSet } from '@wagewright/contracts';
import { Decimal, type ValueType } from '@wagewright/values';
import type { Culture } from '../format/culture';

/** A wage type or a collector of one result. */
export interface Figure {
  readonly kind: 'wageType' | 'collector';
  /** What the API knows it by: the number of a wage type, the name of a collector. */
  readonly name: string;
  readonly label: string;
  readonly value: Decimal;
  readonly valueType: ValueType;
  readonly parts: readonly { readonly source: string; readonly value: Decimal; readonly valueType: ValueType }[];
}

export function listFigures(result: PayrollResultSet | undefined, culture: Culture): Figure[] {
  const wageTypes = (result?.wageTypeResults ?? []).map(
    ({ wageTypeNumber, wageTypeName, wageTypeNameLocalizations, value, valueType, customResults }): Figure => {
      const name = wageTypeNumber.toString();
      const label = `${name} ${culture.localized(wageTypeName ?? '', wageTypeNameLocalizations)}`;
      return { kind: 'wageType', name, label, value, valueType, parts: customResults };
    },
  );
  const collectors = (result?.collectorResults ?? []).map(
    ({ collectorName: name, collectorNameLocalizations, value, valueType, customResults }): Figure => {
      return {
        kind: 'collector',
        name,
        label: culture.localized(name, collectorNameLocalizations),
        value,
        valueType,
        parts: customResults,
      };
    },
  );
  return [...wageTypes, ...collectors];
}

export function isSameFigure(left: Figure, right: Figure): boolean {
  return left.kind === right.kind && left.name === right.name;
}

/** Each figure once: the wage types by number, then the collectors. */
export function distinctFigures(figures: readonly Figure[]): Figure[] {
  const distinct = [...new Map(figures.map((figure) => [`${figure.kind} ${figure.name}`, figure])).values()];
  const wageTypes = distinct.filter(({ kind }) => kind === 'wageType');
  wageTypes.sort((left, right) => Decimal.parse(left.name).compare(Decimal.parse(right.name)));
  return [...wageTypes, ...distinct.filter(({ kind }) => kind === 'collector')];
}

export interface FigureChange {
  readonly figure: Figure;
  readonly before: Decimal | null;
  readonly after: Decimal | null;
  readonly difference: Decimal;
}

export function compareFigures(
  earlier: PayrollResultSet | undefined,
  later: PayrollResultSet | undefined,
  culture: Culture,
): FigureChange[] {
  const sides = [listFigures(earlier, culture), listFigures(later, culture)];
  return distinctFigures(sides.flat()).flatMap((figure) => {
    const [before = null, after = null] = sides.map((side) => side.find((other) => isSameFigure(other, figure))?.value);
    const difference = (after ?? Decimal.zero).minus(before ?? Decimal.zero);
    return difference.isZero() ? [] : { figure, before, after, difference };
  });
}

export function figureCollectorName({ kind, name }: Figure): string | null {
  return kind === 'collector' ? name : null;
}
