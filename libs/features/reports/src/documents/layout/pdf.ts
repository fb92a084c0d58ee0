import { createRequire } from 'node:module';
import path from 'node:path';
import type { Content, CustomTableLayout, Margins, Style, TableCell, TDocumentDefinitions } from 'pdfmake/interfaces';
import type { Block, Layout, LayoutColumn, LayoutRow, Sheet } from './layout';
import { colours } from './style';

const PAGE_POINTS = { A4: [595.28, 841.89], Letter: [612, 792] } as const;
const MARGIN = 44;
const PADDING = 5;
const COLUMN_GAP = 24;
const LABEL_SHARE = 0.36;
const WIDEST_LABEL = 130;
const PAGE_NUMBER_WIDTH = 50;
const FONT_SIZE = 9.5;
const DENSE_FONT_SIZE = 8;

const TEXT_STYLES: Record<Extract<Block, { text: string }>['kind'], Style & { margin: Margins }> = {
  title: { fontSize: 20, bold: true, color: colours.accent, margin: [0, 0, 0, 2] },
  heading: { fontSize: 11.5, bold: true, color: colours.accent, margin: [0, 10, 0, 2] },
  strong: { fontSize: 12, bold: true, margin: [0, 0, 0, 2] },
  text: { margin: [0, 0, 0, 3] },
  note: { fontSize: 8.5, color: colours.muted, margin: [0, 0, 0, 3] },
};

function cellsOf({ role, cells }: LayoutRow, columns: readonly LayoutColumn[], fontSize: number): TableCell[] {
  if (role === 'group') {
    const title = { text: cells[0] ?? '', bold: true, fillColor: colours.tint, colSpan: columns.length };
    return [title, ...columns.slice(1).map(() => ({}))];
  }
  return columns.map(({ align }, index) => {
    const text = cells[index] ?? '';
    // An amount is never broken: half of one would read as another.
    const cell = align === 'right' ? { text, alignment: align, noWrap: true } : { text };
    if (role !== 'detail') return { ...cell, bold: role === 'total' };
    return { ...cell, color: colours.muted, fontSize: fontSize - 1, marginLeft: index === 0 ? 10 : 0 };
  });
}

function tableOf({ columns, rows, isDense }: Extract<Block, { kind: 'table' }>, width: number): Content {
  const fontSize = isDense ? DENSE_FONT_SIZE : FONT_SIZE;
  const whole = columns.reduce((sum, { weight }) => sum + weight, 0);
  const widths = columns.map(({ weight }) => ((width - 2 * PADDING * columns.length) * weight) / whole);
  const head = columns.map(({ title, align }) => ({
    text: title,
    alignment: align,
    bold: true,
    color: colours.accent,
  }));
  // The lines count from the one above the head.
  const roleBelow = (line: number): LayoutRow['role'] | undefined => rows[line - 1]?.role;
  const layout: CustomTableLayout = {
    vLineWidth: () => 0,
    hLineWidth: (line) => (line === 0 || roleBelow(line) === 'detail' ? 0 : 0.5),
    hLineColor: (line) => (line === 1 || roleBelow(line) === 'total' ? colours.muted : colours.rule),
    paddingLeft: () => PADDING,
    paddingRight: () => PADDING,
    paddingTop: (row) => (roleBelow(row) === 'detail' ? 0 : 3),
    paddingBottom: () => 3,
  };
  const body = [head, ...rows.map((row) => cellsOf(row, columns, fontSize))];
  // A row that is higher than a page must be allowed to break, or it is lost.
  const areRowsLow = rows.every(({ cells }) => cells.every((cell) => cell.length < 200));
  const keepWithHeaderRows = areRowsLow ? Math.min(rows.length, 1) : 0;
  return {
    table: { headerRows: 1, keepWithHeaderRows, dontBreakRows: areRowsLow, widths, body },
    layout,
    fontSize,
    margin: [0, 4, 0, 10],
  };
}

function toPdfContent(block: Block, width: number): Content {
  switch (block.kind) {
    case 'table':
      return tableOf(block, width);
    case 'facts': {
      // Only in a fixed width does pdfmake break a word that is too long.
      const labelWidth = Math.min(width * LABEL_SHARE, WIDEST_LABEL);
      const body = block.facts.map(([label, value]) => [{ text: label, color: colours.muted }, value]);
      return body.length === 0
        ? ''
        : {
            table: { widths: [labelWidth, width - labelWidth - 2 * PADDING], body },
            layout: 'noBorders',
            margin: [0, 0, 0, 4],
          };
    }
    case 'highlight': {
      const style = { bold: true, color: colours.accent, fillColor: colours.tint };
      const label: TableCell = { ...style, text: block.label, fontSize: 12, margin: [10, 9, 0, 6] };
      const value: TableCell = { ...style, text: block.value, fontSize: 16, alignment: 'right', margin: [0, 6, 10, 6] };
      return {
        table: { widths: ['*', '*'], body: [[label, value]], dontBreakRows: true },
        layout: 'noBorders',
        margin: [0, 2, 0, 12],
      };
    }
    case 'columns': {
      const each = (width - COLUMN_GAP * (block.columns.length - 1)) / block.columns.length;
      const columns = block.columns.map((blocks) => ({
        width: each,
        stack: blocks.map((inner) => toPdfContent(inner, each)),
      }));
      return { columns, columnGap: COLUMN_GAP, margin: [0, 0, 0, 14] };
    }
    case 'image':
      return { image: block.dataUrl, width: Math.min(block.width, width), margin: [0, 0, 0, 6] };
    default: {
      const style = TEXT_STYLES[block.kind];
      return { ...style, text: block.text };
    }
  }
}

/** pdfmake notes on each node where it was put, before it asks for the footers. */
type Marker = { text: string; fontSize: number; positions?: { pageNumber: number }[] };

function sectionOf(
  { blocks, footer }: Sheet,
  width: number,
  following: () => Marker | undefined,
  start: Marker,
): Content {
  const pageOf = (marker: Marker | undefined): number | undefined => marker?.positions?.[0]?.pageNumber;
  return {
    section: [start, ...blocks.map((block) => toPdfContent(block, width))],
    footer(page: number, pageCount: number): Content {
      const first = pageOf(start) ?? 1;
      const count = (pageOf(following()) ?? pageCount + 1) - first;
      const columns: Content[] = [
        { text: footer, width: width - PAGE_NUMBER_WIDTH } as Content,
        { text: `${page - first + 1} / ${count}`, alignment: 'right', width: PAGE_NUMBER_WIDTH } as Content,
      ];
      return { columns, fontSize: 8, color: colours.muted, margin: [MARGIN, 16, MARGIN, 0] };
    },
  };
}

export async function pdfOf({ title, culture, pageSize, orientation, sheets }: Layout): Promise<Uint8Array> {
  const { default: pdfmake } = await import('pdfmake');
  const folder = path.join(
    path.dirname(createRequire(import.meta.url).resolve('pdfmake/package.json')),
    'fonts/Roboto',
  );
  const fonts = { normal: path.join(folder, 'Roboto-Regular.ttf'), bold: path.join(folder, 'Roboto-Medium.ttf') };
  pdfmake.setFonts({ Roboto: fonts });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((file) => Object.values(fonts).includes(file));

  const width = PAGE_POINTS[pageSize][orientation === 'portrait' ? 0 : 1] - 2 * MARGIN;
  const started = sheets.map((sheet) => ({ sheet, start: { text: ' ', fontSize: 1 } }));
  const definition: TDocumentDefinitions = {
    info: { title, creator: 'Wagewright' },
    language: culture,
    pageSize: pageSize === 'A4' ? 'A4' : 'LETTER',
    pageOrientation: orientation,
    pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 12],
    defaultStyle: { fontSize: FONT_SIZE, color: colours.text },
    content: started.map(({ sheet, start }, index) => sectionOf(sheet, width, () => started[index + 1]?.start, start)),
  };
  return pdfmake.createPdf(definition).getBuffer();
}

/** The font has Latin, Greek and Cyrillic letters. */
export function hasUnprintableText(layout: Layout): boolean {
  return /(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}])\p{L}/u.test(JSON.stringify(layout));
}
