// The figures of a country that does not exist. Rates are in hundredths of a percent, and amounts in whole units.
import { Decimal } from '@wagewright/values';

export type Notation = 'typescript' | 'actions' | 'csharp';

export interface Scheme {
  readonly name: string;
  readonly notation: Notation;
  readonly yearlyCeiling: number;
  readonly employeeRate: number;
  readonly employerRate: number;
}

export const schemes: readonly Scheme[] = [
  { name: 'OldAge', notation: 'typescript', yearlyCeiling: 96_600, employeeRate: 435, employerRate: 435 },
  { name: 'Unemployment', notation: 'actions', yearlyCeiling: 148_200, employeeRate: 110, employerRate: 130 },
  { name: 'Disability', notation: 'csharp', yearlyCeiling: 88_200, employeeRate: 70, employerRate: 75 },
  { name: 'Care', notation: 'typescript', yearlyCeiling: 66_150, employeeRate: 180, employerRate: 170 },
  { name: 'Sickness', notation: 'actions', yearlyCeiling: 120_000, employeeRate: 65, employerRate: 85 },
  { name: 'Parental', notation: 'csharp', yearlyCeiling: 98_000, employeeRate: 25, employerRate: 49 },
  { name: 'Survivors', notation: 'typescript', yearlyCeiling: 71_300, employeeRate: 33, employerRate: 41 },
  { name: 'Leisure', notation: 'actions', yearlyCeiling: 54_000, employeeRate: 112, employerRate: 12 },
  { name: 'Insolvency', notation: 'csharp', yearlyCeiling: 42_000, employeeRate: 6, employerRate: 15 },
];

export const taxClasses = ['A', 'B', 'C', 'D', 'E'];
export const regions = Array.from({ length: 20 }, (_, index) => `Region ${index + 1}`);
export const grades = ['Junior', 'Regular', 'Senior', 'Lead', 'Head'];

const TAX_STEPS = 1000;
const TAX_STEP_SIZE = 50;

export function rateText(rate: number): string {
  return Decimal.fromScaled(rate, 4).toString();
}

function byKey(name: string, keys: readonly string[], valueOf: (index: number) => string): object {
  return { name, values: keys.map((key, index) => ({ key, value: valueOf(index) })) };
}

function brackets(starts: readonly (readonly [from: number, rate: number])[]): object[] {
  return starts.map(([from, rate]) => ({ key: `From ${from}`, rangeValue: from, value: rateText(rate) }));
}

/** 100 keys with 1,000 ranges each. */
function taxRows(): object[] {
  return taxClasses.flatMap((taxClass, classIndex) =>
    regions.flatMap((region, regionIndex) =>
      Array.from({ length: TAX_STEPS }, (_, step) => ({
        key: JSON.stringify([taxClass, region]),
        rangeValue: step * TAX_STEP_SIZE,
        value: rateText(Math.floor(((3200 + 150 * classIndex + 31 * regionIndex) * step) / (step + 160))),
      })),
    ),
  );
}

export function lookups(): object[] {
  const surcharge = brackets([
    [0, 0],
    [300, 550],
    [1500, 800],
  ]);
  const pensionByAge = brackets([
    [0, 350],
    [35, 500],
    [45, 750],
    [55, 900],
  ]);
  return [
    { name: 'Tax', rangeSize: 1_000_000, values: taxRows() },
    { name: 'Surcharge', rangeMode: 'Progressive', values: surcharge },
    { name: 'PensionByAge', rangeSize: 100, values: pensionByAge },
    byKey('LocalTax', regions, (index) => rateText(800 + 45 * index)),
    byKey('ChildAllowance', regions, (index) => `${200 + 5 * index}`),
    byKey('Grades', grades, (index) => rateText(175 * index)),
  ];
}
