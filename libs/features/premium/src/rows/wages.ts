import type { PayrollFrequency } from '@wagewright/contracts';
import { Decimal, decimal } from '@wagewright/values';
import { PERIODS_OF_YEAR, toCent } from '../rating/money';
import { Cells, LARGEST_AMOUNT } from './cells';
import type { Warning } from './findings';

const CENT = decimal('0.01');

export interface Wages {
  /** Null if it cannot be told. */
  readonly gross: Decimal | null;
  readonly overtime: Decimal;
  readonly doubleTime: Decimal;
  readonly warnings: readonly Warning[];
}

interface WageForm {
  readonly label: string;
  readonly gross: Decimal;
}

function warningsAbout([first, ...others]: readonly WageForm[]): Warning[] {
  if (!first) return [];
  const messages = others
    .filter(({ gross }) => gross.minus(first.gross).abs().greaterThan(CENT))
    .map(({ label, gross }) => `${first.label} gives ${first.gross} and counts, while ${label} gives ${gross}`);
  if (first.gross.isZero()) messages.push('The wages are 0');
  return messages.map((message) => ({ field: 'gross_wages', message }));
}

/** From the first of the three ways in which a row may give them. */
export function readWages(cells: Cells, frequency: PayrollFrequency): Wages {
  const given = cells.amount('gross_wages');
  const hours = cells.amount('hours');
  const rate = cells.amount('rate');
  const salary = cells.amount('annual_salary');
  const overtime = cells.amount('overtime') ?? Decimal.zero;
  const doubleTime = cells.amount('double_time') ?? Decimal.zero;
  const extra = overtime.plus(doubleTime);
  const withExtra = (regular: Decimal): Decimal => toCent(toCent(regular).plus(extra));

  const forms: WageForm[] = [];
  if (given) forms.push({ label: 'gross_wages', gross: toCent(given) });
  if (hours && rate) forms.push({ label: 'hours times rate', gross: withExtra(hours.times(rate)) });
  if (salary) forms.push({ label: 'annual_salary', gross: withExtra(salary.dividedBy(PERIODS_OF_YEAR[frequency])) });
  const [counted] = forms;

  if (!(cells.has('gross_wages') || (cells.has('hours') && cells.has('rate')) || cells.has('annual_salary')))
    cells.refuse('gross_wages', 'The row has no wages', 'Give gross_wages, or both hours and rate, or annual_salary');
  if (counted?.gross.greaterThan(LARGEST_AMOUNT))
    cells.refuse(
      'gross_wages',
      `${counted.label} gives ${counted.gross}, which is over 10,000,000`,
      'Check the amounts',
    );
  if (given && extra.greaterThan(given)) {
    cells.refuse(
      overtime.isZero() ? 'double_time' : 'overtime',
      `The overtime pay of ${extra} is more than gross_wages ${given}`,
      'gross_wages must include overtime and double_time',
    );
  }
  return { gross: counted?.gross ?? null, overtime, doubleTime, warnings: warningsAbout(forms) };
}
