import { limits, type Path } from '@wagewright/contracts';
import { quote, ValueError } from '@wagewright/values';
import { Culture } from '../cultures';
import { isNumeric } from '../layout/default-layout';
import type { Block, Layout, LayoutColumn, LayoutRow } from '../layout/layout';
import { pageSizeOf } from '../layout/style';
import type { HeldTable, ReportData, Row } from '../tables';
import {
  type EachBlock,
  type LayoutTemplate,
  type TableBlock,
  type TemplateBlock,
  type TemplateColumn,
  TemplateError,
} from './template-format';
import { columnIndex, sumOf, TemplateScope } from './template-scope';

/** Stands between blocks where a new sheet starts. */
interface PageBreak {
  readonly kind: 'break';
  readonly footer: string | null;
}

function columnOf(table: HeldTable, column: TemplateColumn, scope: TemplateScope): LayoutColumn {
  const kind = column.value === undefined ? 'text' : (table.columns[columnIndex(table, column.value)]?.kind ?? 'text');
  const align = column.align ?? (isNumeric(kind) ? 'right' : 'left');
  return {
    title: scope.fill(column.title ?? column.value ?? ''),
    align,
    weight: column.width ?? (align === 'right' ? 1 : 2),
  };
}

function tableOf(block: TableBlock, scope: TemplateScope): Block {
  const { columns, groupBy, totalLabel } = block;
  const table = scope.table(block.table);
  const rows = scope.rows(table, block);

  const plainRow = (row: Row): LayoutRow => {
    const inRow = scope.at(table, row);
    const cellOf = ({ value, text = '', format }: TemplateColumn): string =>
      value === undefined ? inRow.fill(text) : inRow.shown(inRow.valueOf(value), format);
    return { role: 'plain', cells: columns.map(cellOf) };
  };
  const totalRows = (summed: readonly Row[], label: string): LayoutRow[] => {
    const cellOf = ({ total, value = '', format }: TemplateColumn, index: number): string =>
      total ? scope.shown(sumOf(table, summed, value), format) : index === 0 ? label : '';
    return columns.some(({ total }) => total) ? [{ role: 'total', cells: columns.map(cellOf) }] : [];
  };
  const groupRows = (title: string): LayoutRow[] =>
    [...Map.groupBy(rows, (row) => scope.at(table, row).fill(title))].flatMap(([name, members]) => [
      { role: 'group' as const, cells: [name] },
      ...members.map(plainRow),
      ...totalRows(members, `${totalLabel} ${name}`),
    ]);

  return {
    kind: 'table',
    columns: columns.map((column) => columnOf(table, column, scope)),
    rows: [
      ...(groupBy === undefined ? rows.map(plainRow) : groupRows(groupBy)),
      ...(block.grandTotal === false ? [] : totalRows(rows, totalLabel)),
    ],
  };
}

/** Fills a template with a report's data. */
class TemplateFiller {
  private printedCount = 0;

  constructor(private readonly template: LayoutTemplate) {}

  blocksOf(blocks: readonly TemplateBlock[], scope: TemplateScope): (Block | PageBreak)[] {
    return blocks.flatMap((block) => this.at(block.path, () => this.counted(this.blockOf(block, scope))));
  }

  at<Result>(path: Path, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof ValueError && !(error instanceof TemplateError)) this.template.refuse(path, error.message);
      throw error;
    }
  }

  private counted(made: Block | (Block | PageBreak)[]): Block | (Block | PageBreak)[] {
    this.printedCount += !Array.isArray(made) && made.kind === 'table' ? made.rows.length + 1 : 1;
    if (this.printedCount > 2 * limits.printedRows)
      throw new ValueError(`The document would have more than ${2 * limits.printedRows} rows and blocks`);
    return made;
  }

  private blockOf(block: TemplateBlock, scope: TemplateScope): Block | (Block | PageBreak)[] {
    switch (block.kind) {
      case 'table':
        return tableOf(block, scope);
      case 'each':
        return this.repeated(block, scope);
      case 'beside': {
        const columns = block.beside.map((blocks) =>
          this.blocksOf(blocks, scope).filter((made) => made.kind !== 'break'),
        );
        return { kind: 'columns', columns };
      }
      case 'facts':
        return { kind: 'facts', facts: Object.entries(block.facts).map(([label, text]) => [label, scope.fill(text)]) };
      case 'highlight':
        return { kind: 'highlight', label: scope.fill(block.highlight), value: scope.fill(block.value) };
      case 'image':
        return { kind: 'image', dataUrl: block.image, width: block.width };
      default:
        return { kind: block.kind, text: scope.fill(Reflect.get(block, block.kind) as string) };
    }
  }

  private repeated(block: EachBlock, scope: TemplateScope): (Block | PageBreak)[] {
    const table = scope.table(block.each);
    const made = scope.rows(table, block).flatMap((row) => {
      const inRow = scope.at(table, row);
      const start: PageBreak = { kind: 'break', footer: block.footer === undefined ? null : inRow.fill(block.footer) };
      return [...(block.newPage ? [start] : []), ...this.blocksOf(block.body, inRow)];
    });
    return block.newPage ? [...made, { kind: 'break', footer: null }] : made;
  }
}

export function templateLayout(template: LayoutTemplate, report: ReportData<HeldTable>): Layout {
  const { head, body } = template;
  const filler = new TemplateFiller(template);
  const shared = { report, culture: new Culture(report.culture), currency: null, indexes: new Map() };
  const filled = (key: string, text: string): string => filler.at([key], () => new TemplateScope(shared).fill(text));
  const currency = head.currency === undefined ? null : filled('currency', head.currency);
  if (currency !== null && !/^[A-Z]{3}$/.test(currency))
    template.refuse(['currency'], `${quote(currency)} is no currency code such as EUR`);

  const footer = filled('footer', head.footer);
  const sheets = [{ footer, blocks: [] as Block[] }];
  for (const made of filler.blocksOf(body, new TemplateScope({ ...shared, currency }))) {
    if (made.kind === 'break') sheets.push({ footer: made.footer ?? footer, blocks: [] });
    else sheets.at(-1)?.blocks.push(made);
  }
  const used = sheets.filter(({ blocks }) => blocks.length > 0);
  return {
    title: filled('name', head.name ?? '{ReportName}'),
    culture: report.culture,
    pageSize: head.pageSize ?? pageSizeOf(report.culture),
    orientation: head.orientation,
    sheets: used.length > 0 ? used : sheets.slice(0, 1),
  };
}
