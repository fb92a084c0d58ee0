import { ApiError, type DocumentChoice, type DocumentFormat, type DocumentHead, limits } from '@wagewright/contracts';
import type { Settings, WriteDocument } from '@wagewright/platform';
import { quote } from '@wagewright/values';
import type { DocumentTask, PrintFormat } from './child/protocol';
import { runInChild } from './child/run-child';
import { writeCsv } from './formats/csv';
import { writeJson } from './formats/json';
import { writeXml } from './formats/xml';
import type { Layout } from './layout/layout';
import type { HeldTable, ReportData, Row, TableSource } from './tables';
import { chooseTemplate, type StoredTemplate } from './templates/stored-templates';

const CHILD_START_MS = 10_000;
const CONTENT_TYPES: Record<DocumentFormat, string> = {
  json: 'application/json; charset=utf-8',
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  xml: 'application/xml; charset=utf-8',
  xmlraw: 'application/xml; charset=utf-8',
  html: 'text/html; charset=utf-8',
  pdf: 'application/pdf',
};

/** Reads all rows, for the formats that cannot be written as they come. */
async function held(data: ReportData, maxRows: number): Promise<ReportData<HeldTable>> {
  const tables: HeldTable[] = [];
  let [rowCount, cellCount] = [0, 0];
  for (const source of data.tables) {
    const { name, columns, hasTotals } = source;
    const rows: Row[] = [];
    for await (const page of source.pages()) {
      rowCount += page.length;
      cellCount += page.length * columns.length;
      if (rowCount > maxRows || cellCount > limits.heldCells) {
        const limit = rowCount > maxRows ? `${maxRows} rows` : `${limits.heldCells} cells`;
        throw new ApiError(
          400,
          `The report has more than ${limit}, which is too much for this format; ask for csv or json`,
        );
      }
      for (const row of page) rows.push(row);
    }
    tables.push({ name, columns, hasTotals, rows });
  }
  return { ...data, tables };
}

function tableNamed({ tables }: ReportData, name: string | null): TableSource {
  const table = tables.find((candidate) => name === null || candidate.name === name);
  if (table) return table;
  const names = tables.map((candidate) => candidate.name).join(', ') || 'none';
  throw new ApiError(400, `The report has no table${name === null ? '' : ` ${quote(name)}`}. It has ${names}`);
}

/** Writes one document. */
export class DocumentWriter {
  private readonly notices: string[] = [];

  constructor(
    private readonly settings: Pick<Settings, 'programFolder' | 'ruleTimeoutMs'>,
    private readonly write: WriteDocument,
    private readonly choice: DocumentChoice,
  ) {}

  /** Call it once the document is written. */
  head(baseName: string, notices: readonly string[]): DocumentHead {
    const { format } = this.choice;
    const fileName = `${baseName}.${format === 'xmlraw' ? 'xml' : format}`;
    return { contentType: CONTENT_TYPES[format], fileName, notices: [...notices, ...this.notices] };
  }

  async writeData(whole: ReportData, templates: readonly StoredTemplate[] = []): Promise<void> {
    const { format, table } = this.choice;
    const data = table === null ? whole : { ...whole, tables: [tableNamed(whole, table)] };
    switch (format) {
      case 'json':
        return writeJson(data, this.write);
      case 'csv':
        return this.writeFirstTable(data);
      case 'xlsx':
        return this.make({ kind: 'excel', tables: (await held(data, Infinity)).tables });
      case 'xmlraw':
        return writeXml(data, this.write);
      case 'xml':
        return this.writeTransformed(data, templates);
      default:
        return this.print(await held(data, limits.printedRows), format, templates);
    }
  }

  writeLayout(layout: Layout, format: PrintFormat): Promise<void> {
    return this.make({ kind: 'layout', format, layout });
  }

  private writeFirstTable(data: ReportData): Promise<void> {
    const table = tableNamed(data, null);
    const others = data.tables.slice(1).map(({ name }) => name);
    if (others.length > 0)
      this.notices.push(
        `A CSV file holds one table, here ${table.name}. The option table asks for another: ${others.join(', ')}.`,
      );
    return writeCsv(table, this.write);
  }

  private async writeTransformed(data: ReportData, templates: readonly StoredTemplate[]): Promise<void> {
    const template = chooseTemplate(templates, ['stylesheet'], data.culture, this.notices);
    if (!template) return writeXml(data, this.write);
    let xml = '';
    await writeXml(data, async (part) => {
      xml += String(part);
      if (xml.length > limits.transformedXmlLength)
        throw new ApiError(400, 'The data is more than 64 MB of XML, which is too much for a stylesheet');
    });
    // A stylesheet is a program, and has the time of a rule.
    return this.make({ kind: 'stylesheet', xml, template }, this.settings.ruleTimeoutMs + CHILD_START_MS);
  }

  private print(data: ReportData<HeldTable>, format: PrintFormat, templates: readonly StoredTemplate[]): Promise<void> {
    const template = chooseTemplate(templates, ['layout', 'fastReport', 'unknown'], data.culture, this.notices);
    if (template?.kind === 'layout') return this.make({ kind: 'template', format, data, template });
    const origin = template?.kind === 'fastReport' ? 'is a FastReport file' : 'is in an unknown format';
    const note =
      template && `The template ${template.name} ${origin}, which is not drawn here. This is the default table layout.`;
    if (note) this.notices.push(note);
    return this.make({ kind: 'tables', format, data, note });
  }

  private async make(task: DocumentTask, timeoutMs = limits.reportMinutes * 60_000): Promise<void> {
    const { content, notices } = await runInChild(this.settings.programFolder, task, timeoutMs);
    this.notices.push(...notices);
    await this.write(content);
  }
}
