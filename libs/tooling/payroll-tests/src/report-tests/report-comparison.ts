import type { DataTable, Path, Problem, ReportParameter, ReportResponse } from '@wagewright/contracts';
import type { ExpectedDataSet, ExpectedTable } from './report-test-file';

const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, character: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[character] ?? character),
  );
}

/** `*` is any value, `**` a star, and `null` none. */
function cellMatches(expected: string | null, actual: string | null): boolean {
  if (expected === '*') return true;
  if (expected === null || actual === null) return (expected ?? 'null') === 'null' && actual === null;
  return expected === '**' ? actual === '*' : unescaped(expected) === unescaped(actual);
}

function differs(path: Path, expected: unknown, actual: unknown): Problem {
  return { path, message: `expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}` };
}

/** Compares only the properties that the test gives. */
function compareGiven(path: Path, expected: object, actual: object): Problem[] {
  return Object.entries(expected).flatMap(([key, value]: [string, unknown]) => {
    const found: unknown = Reflect.get(actual, key) ?? null;
    return value === null || JSON.stringify(value) === JSON.stringify(found)
      ? []
      : [differs([...path, key], value, found)];
  });
}

function compareNamed<Expected extends { name: string | null }, Actual extends { name: string | null }>(
  path: Path,
  expected: readonly Expected[],
  actual: readonly Actual[],
  compare: (path: Path, expected: Expected, actual: Actual) => Problem[],
): Problem[] {
  return expected.flatMap((item, index) => {
    const found = actual.find(({ name }) => name === item.name);
    const message = `${item.name ?? ''} is missing; there are ${actual.map(({ name }) => name).join(', ') || 'none'}`;
    return found ? compare([...path, index], item, found) : [{ path: [...path, index], message }];
  });
}

export function compareParameters(
  path: Path,
  expected: readonly ReportParameter[],
  actual: readonly ReportParameter[],
): Problem[] {
  return compareNamed(
    path,
    expected,
    actual,
    (place, { value, mandatory, valueType, parameterType, attributes }, found) => [
      ...(value === found.value ? [] : [differs([...place, 'value'], value, found.value)]),
      ...compareGiven(place, { mandatory, valueType, parameterType }, found),
      ...compareGiven([...place, 'attributes'], attributes ?? {}, found.attributes ?? {}),
    ],
  );
}

function compareRows(path: Path, rows: NonNullable<ExpectedTable['rows']>, actual: DataTable): Problem[] {
  if (rows.length !== actual.rows.length)
    return [{ path, message: `expected ${rows.length} rows, got ${actual.rows.length}` }];
  return rows.flatMap(({ values }, rowIndex) =>
    values.flatMap((value, index) => {
      const place = [...path, rowIndex, 'values', index];
      const column = actual.columns[index];
      if (!column)
        return value === '*' ? [] : [{ path: place, message: `the table has only ${actual.columns.length} columns` }];
      const cell = actual.rows[rowIndex]?.values[index] ?? null;
      return cellMatches(value, cell)
        ? []
        : [{ path: place, message: `${column.name}: ${differs(place, value, cell).message}` }];
    }),
  );
}

export function compareDataSet(path: Path, expected: ExpectedDataSet, actual: ReportResponse['result']): Problem[] {
  return [
    ...compareNamed([...path, 'tables'], expected.tables, actual.tables, (place, { columns, rows }, table) => [
      ...compareNamed([...place, 'columns'], columns, table.columns, compareGiven),
      ...(rows ? compareRows([...place, 'rows'], rows, table) : []),
    ]),
    ...compareNamed([...path, 'relations'], expected.relations, actual.relations ?? [], compareGiven),
  ];
}
