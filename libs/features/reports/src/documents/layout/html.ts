import { escapedXml as escaped } from '../formats/xml';
import type { Block, Layout, LayoutColumn, LayoutRow } from './layout';
import { colours } from './style';

const TEXT_TAGS = { title: 'h1', heading: 'h2', strong: 'p', text: 'p', note: 'p' };

const STYLE = `
body { font: 14px/1.4 Roboto, system-ui, sans-serif; color: ${colours.text}; margin: 0 auto; padding: 0 24px; }
body.portrait { max-width: 760px; }
section { padding: 32px 0; overflow-wrap: anywhere; }
section + section { break-before: page; }
h1 { color: ${colours.accent}; font-size: 28px; margin: 0 0 4px; }
h2 { color: ${colours.accent}; font-size: 17px; margin: 20px 0 4px; }
p { margin: 0 0 4px; white-space: pre-line; }
.strong { font-size: 17px; font-weight: 600; }
.note, footer, dt, .detail { color: ${colours.muted}; }
.note, footer, .detail, .dense { font-size: 12px; }
footer { border-top: 1px solid ${colours.rule}; padding-top: 6px; margin-top: 20px; }
.columns { display: flex; gap: 24px; margin-bottom: 20px; }
.columns > div { flex: 1; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 2px 12px; margin: 0 0 8px; }
dd { margin: 0; }
.highlight { display: flex; justify-content: space-between; align-items: center; margin: 8px 0 16px; padding: 12px 16px;
  background: ${colours.tint}; color: ${colours.accent}; font-size: 20px; font-weight: 600; }
table { width: 100%; border-collapse: collapse; margin: 6px 0 16px; }
th, td { padding: 4px 6px; text-align: left; vertical-align: top; }
thead th { color: ${colours.accent}; border-bottom: 1px solid ${colours.accent}; }
.plain td { border-top: 1px solid ${colours.rule}; }
.detail td { padding-top: 0; }
.detail td:first-child { padding-left: 20px; }
.group th { background: ${colours.tint}; }
.total td { font-weight: 600; border-top: 1px solid ${colours.muted}; }
.right { text-align: right; }
td.right { white-space: nowrap; font-variant-numeric: tabular-nums; }`;

function rowHtml({ role, cells }: LayoutRow, columns: readonly LayoutColumn[]): string {
  const content =
    role === 'group'
      ? `<th colspan="${columns.length}">${escaped(cells[0] ?? '')}</th>`
      : columns.map(({ align }, index) => `<td class="${align}">${escaped(cells[index] ?? '')}</td>`).join('');
  return `<tr class="${role}">${content}</tr>`;
}

function tableHtml({ columns, rows, isDense }: Extract<Block, { kind: 'table' }>): string {
  const whole = columns.reduce((sum, { weight }) => sum + weight, 0);
  const head = columns.map(
    ({ title, align, weight }) =>
      `<th scope="col" class="${align}" style="width:${Math.round((100 * weight) / whole)}%">${escaped(title)}</th>`,
  );
  const body = rows.map((row) => rowHtml(row, columns)).join('\n');
  return `<table${isDense ? ' class="dense"' : ''}><thead><tr>${head.join('')}</tr></thead><tbody>\n${body}\n</tbody></table>`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'table':
      return tableHtml(block);
    case 'facts':
      return `<dl>${block.facts.map(([label, value]) => `<dt>${escaped(label)}</dt><dd>${escaped(value)}</dd>`).join('')}</dl>`;
    case 'highlight':
      return `<div class="highlight"><span>${escaped(block.label)}</span><span>${escaped(block.value)}</span></div>`;
    case 'columns':
      return `<div class="columns">${block.columns.map((blocks) => `<div>${blocksHtml(blocks)}</div>`).join('')}</div>`;
    case 'image':
      return `<img alt="" style="width:${block.width}pt" src="${escaped(block.dataUrl)}">`;
    default:
      return `<${TEXT_TAGS[block.kind]} class="${block.kind}">${escaped(block.text)}</${TEXT_TAGS[block.kind]}>`;
  }
}

function blocksHtml(blocks: readonly Block[]): string {
  return blocks.map(blockHtml).join('\n');
}

/** One page that needs no other file. */
export function htmlOf({ title, culture, pageSize, orientation, sheets }: Layout): string {
  const sections = sheets.map(
    ({ blocks, footer }) => `<section>\n${blocksHtml(blocks)}\n<footer>${escaped(footer)}</footer>\n</section>`,
  );
  return `<!doctype html>
<html lang="${escaped(culture)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>@page { size: ${pageSize} ${orientation}; }${STYLE}
</style>
</head>
<body class="${orientation}">
${sections.join('\n')}
</body>
</html>
`;
}
