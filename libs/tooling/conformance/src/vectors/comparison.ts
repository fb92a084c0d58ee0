import { Decimal } from '@wagewright/values';
import type { Payment, SampleEmployee } from './model';
import type { Row } from './row';

const PENNY = Decimal.parse('0.01');

/** The stored amounts by wage type, or why there are none. */
export type Paid = ReadonlyMap<string, Decimal> | string;

/** The row has passed if it has no failures. */
export interface RowOutcome {
  readonly failures: string[];
  readonly pennyDifferences: string[];
}

function describeDifference(column: string, expected: Decimal, actual: Decimal): string {
  const shown = actual.withScale(Math.max(actual.normalized().scale, expected.scale));
  return `${column} is ${expected.toString()}, and the payrun gives ${shown.toString()}`;
}

export class Comparison {
  readonly outcomes = new Map<Row, RowOutcome>();

  add({ payments }: SampleEmployee, paidOf: (payment: Payment) => Paid): void {
    const soFar: ReadonlyMap<string, Decimal>[] = [];
    for (const payment of payments) {
      const { row, expectations, mayDifferByPenny } = payment;
      const { failures, pennyDifferences } = this.compareRow(row);
      const paid = paidOf(payment);
      if (typeof paid === 'string') {
        if (!failures.includes(paid)) failures.push(paid);
        continue;
      }
      soFar.push(paid);
      for (const { column, wageTypes, isToDate } of expectations.filter((own) => !row.isEmpty(own.column))) {
        const amounts = (isToDate ? soFar : [paid]).flatMap((own) => wageTypes.flatMap((name) => own.get(name) ?? []));
        const [expected, actual] = [row.amount(column), Decimal.sum(amounts)];
        const distance = actual.minus(expected).abs();
        if (amounts.length === 0) failures.push(`${column}: There is no result for ${wageTypes.join(' or ')}`);
        else if (mayDifferByPenny && distance.equals(PENNY))
          pennyDifferences.push(describeDifference(column, expected, actual));
        else if (!distance.isZero()) failures.push(describeDifference(column, expected, actual));
      }
    }
  }

  private compareRow(row: Row): RowOutcome {
    const outcome = this.outcomes.get(row) ?? { failures: [], pennyDifferences: [] };
    this.outcomes.set(row, outcome);
    return outcome;
  }
}
