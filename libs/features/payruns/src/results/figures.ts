import type { ResultContent } from '@wagewright/payroll';
import { Decimal } from '@wagewright/values';

/** The amount of one wage type or collector. */
export interface Figure {
  readonly kind: 'WageType' | 'Collector';
  readonly wageTypeNumber: Decimal | null;
  readonly name: string;
  readonly position: number;
  readonly amount: Decimal;
}

export function describeFigure({ wageTypeNumber, name }: Pick<Figure, 'wageTypeNumber' | 'name'>): string {
  return wageTypeNumber ? `Wage type ${wageTypeNumber.toString()} (${name})` : `Collector ${name}`;
}

/** The figures that have a result, by a key that is the same in every layout. */
export function figuresOf(content: ResultContent | null | undefined): Map<string, Figure> {
  const figures = new Map<string, Figure>();
  if (!content) return figures;
  const { wageTypes, collectors } = content.layout;
  for (const [position, column] of [...wageTypes, ...collectors].entries()) {
    const amount = content.amounts[position];
    if (amount === null || amount === undefined) continue;
    const number = wageTypes[position]?.wageTypeNumber;
    const kind = number === undefined ? 'Collector' : 'WageType';
    const wageTypeNumber = number === undefined ? null : Decimal.parse(number);
    figures.set(`${kind} ${number ?? column.name}`, {
      kind,
      wageTypeNumber,
      name: column.name,
      position,
      amount: Decimal.parse(amount).normalized(),
    });
  }
  return figures;
}
