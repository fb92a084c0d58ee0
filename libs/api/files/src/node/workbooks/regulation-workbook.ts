import { existsSync } from 'node:fs';
import path from 'node:path';
import {
  caseFields,
  caseRelations,
  cases,
  collectors,
  fields,
  lookups,
  lookupValues,
  regulationSchema,
  reportParameters,
  reports,
  reportTemplates,
  type Resource,
  scripts,
  wageTypes,
} from '@wagewright/contracts';
import { Decimal, instant, Instant, type Json, type JsonObject, quote } from '@wagewright/values';
import { DataFile } from '../../data-file';
import type { ExchangeFile } from '../../exchange-file';
import { readExchangeFile, resolvePath } from '../disk';
import type { Spelling } from '../sheets/cell-reader';
import { plainName, type Sheet, type Workbook } from '../sheets/sheet';
import { lookupText, readLookupSheet, withoutNulls } from './lookup-sheet';
import { type ObjectSheet, readObjectSheet, type SheetObject } from './object-sheet';
import { withNamespace, type WorkbookChoices, WorkbookReading } from './workbook-reading';

interface ListSheet extends ObjectSheet {
  /** The list of its holder that it fills. */
  readonly list: string;
  readonly key: readonly string[];
  /** The sheet of its holders, and the column that names one. Without, the holder is the regulation. */
  readonly holder?: { readonly sheet: string; readonly property: string };
  readonly defaults?: JsonObject;
}

function listSheet(name: string, list: string, { schema, key }: Resource, more: Partial<ListSheet> = {}): ListSheet {
  const { holder, required = ['name'] } = more;
  const naming = holder ? { [holder.property]: fields.required(fields.name) } : {};
  return {
    name,
    list,
    key,
    shape: { ...schema.shape, ...naming },
    ...more,
    required: [...Object.keys(naming), ...required],
  };
}

const ofReport = { holder: { sheet: 'Report', property: 'reportName' } };
const defaults = { valueType: 'Decimal' };
const REGULATION_SHEET: ObjectSheet = { name: 'Regulation', shape: regulationSchema.shape, required: ['name'] };
const LOOKUP_VALUES = listSheet('LookupValue', 'values', lookupValues, {
  holder: { sheet: 'Lookup', property: 'lookupName' },
  required: ['key'],
});
/** Holders come before what they hold. */
const LIST_SHEETS = [
  listSheet('Script', 'scripts', scripts),
  listSheet('Case', 'cases', cases, { required: ['name', 'caseType'] }),
  listSheet('CaseField', 'fields', caseFields, { holder: { sheet: 'Case', property: 'caseName' } }),
  listSheet('CaseRelation', 'caseRelations', caseRelations, { required: ['sourceCaseName', 'targetCaseName'] }),
  listSheet('Collector', 'collectors', collectors, { defaults }),
  listSheet('WageType', 'wageTypes', wageTypes, { required: ['wageTypeNumber', 'name'], defaults }),
  listSheet('Lookup', 'lookups', lookups),
  LOOKUP_VALUES,
  listSheet('Report', 'reports', reports),
  listSheet('ReportParameter', 'parameters', reportParameters, ofReport),
  listSheet('ReportTemplate', 'templates', reportTemplates, ofReport),
];
const FILE_NAME = /^[^\n<>{}|"]{1,200}\.(frx|xslt?|xsd|xml|ya?ml|json)$/i;

/** Puts the rows of the sheets together into one regulation. */
class RegulationBuilder {
  private readonly regulation: JsonObject;
  private readonly holders = new Map<string, JsonObject>();
  private readonly rowsByKey = new Map<string, SheetObject>();
  private readonly namespace: string | null;

  constructor(
    private readonly reading: WorkbookReading,
    private readonly spelling: Spelling,
    private readonly folder: string,
  ) {
    this.namespace = reading.namedText('Namespace')?.replace(/\.$/, '') ?? null;
    const [first, second] = readObjectSheet(reading, REGULATION_SHEET);
    if (!first) reading.findings.refuse({}, 'The workbook needs a sheet Regulation with one row');
    if (second) reading.findings.refuse(second, 'A workbook holds one regulation');
    this.regulation = first?.properties ?? {};
    this.prefixName(this.regulation);
    // With it, rules find the prefixed objects under the names that the sheets give them.
    if (this.namespace !== null) this.regulation['namespace'] ??= this.namespace;
  }

  build(): JsonObject {
    for (const layout of LIST_SHEETS) for (const item of readObjectSheet(this.reading, layout)) this.add(layout, item);
    for (const { sheet, name } of this.reading.sheetsWithPrefix('Lookup')) this.addLookupSheet(sheet, name);
    return this.regulation;
  }

  private prefixName(properties: JsonObject): void {
    if (typeof properties['name'] === 'string') properties['name'] = withNamespace(this.namespace, properties['name']);
  }

  private holderKey(sheetName: string, name: Json | undefined): string {
    return `${sheetName}\0${withNamespace(this.namespace, String(name))}`;
  }

  private add(layout: ListSheet, item: SheetObject): void {
    const { properties } = item;
    const { findings } = this.reading;
    const holderName = layout.holder && properties[layout.holder.property];
    const holder = layout.holder ? this.holders.get(this.holderKey(layout.holder.sheet, holderName)) : this.regulation;
    if (!holder) return findings.refuse(item, `The sheet ${layout.holder?.sheet} has no ${quote(String(holderName))}`);
    if (layout.holder) Reflect.deleteProperty(properties, layout.holder.property);
    for (const [property, value] of Object.entries(layout.defaults ?? {})) properties[property] ??= value;
    this.prefixName(properties);
    this.finish(layout, item);

    const parts = layout.key
      .map((property) => properties[property])
      .map((part) => (part instanceof Decimal ? part.normalized() : part));
    const key = JSON.stringify([layout.name, holder['name'], ...parts]);
    const twin = this.rowsByKey.get(key);
    if (twin)
      return findings.refuse(
        item,
        `Row ${twin.row.number} of the sheet ${twin.sheet.name} has the same ${layout.key.join(' and ')}`,
      );
    this.rowsByKey.set(key, item);
    this.holders.set(this.holderKey(layout.name, properties['name']), properties);
    ((holder[layout.list] ??= []) as Json[]).push(properties);
  }

  private finish({ name }: ListSheet, item: SheetObject): void {
    const { properties } = item;
    const { wageTypeNumber, value } = properties;
    if (wageTypeNumber instanceof Decimal && wageTypeNumber.isZero())
      this.reading.findings.refuse(item, 'A wage type cannot have the number 0');
    if (name === 'ReportTemplate') for (const property of ['content', 'schema']) this.lookForFile(item, property);
    if (plainName(item.sheet.name ?? '') === 'lookupvalue' && typeof value === 'string')
      properties['value'] = lookupText(this.reading, this.spelling, item, value);
  }

  /** A template is too long for a cell, so workbooks give the name of its file. */
  private lookForFile(item: SheetObject, property: string): void {
    const { properties } = item;
    const written = properties[property];
    if (typeof written !== 'string' || !FILE_NAME.test(written)) return;
    if (!existsSync(resolvePath(written, this.folder)))
      return this.reading.findings.warn(
        item,
        `There is no file ${written} beside the workbook, so the ${property} is just this name`,
      );
    properties[`${property}File`] = written;
    Reflect.deleteProperty(properties, property);
  }

  private addLookupSheet(sheet: Sheet, lookupName: string): void {
    const lookup = this.holders.get(this.holderKey('Lookup', lookupName));
    if (!lookup)
      return this.reading.findings.warn(
        { sheet },
        `The sheet Lookup has no ${quote(lookupName)}, so this sheet is left out`,
      );
    const items = readLookupSheet(this.reading, sheet, this.spelling);
    for (const item of items) {
      item.properties['lookupName'] = lookupName;
      this.add(LOOKUP_VALUES, item);
    }
    const dates = [lookup, ...items.map(({ properties }) => properties)].flatMap(({ created }) =>
      typeof created === 'string' ? instant(created) : [],
    );
    if (dates.length > 0) lookup['created'] = dates.reduce((left, right) => Instant.min(left, right)).toString();
  }
}

function warnOfMisspeltSheets(reading: WorkbookReading): void {
  for (const { name } of LIST_SHEETS) {
    const sheet = reading.sheetNamed(`${name}s`);
    if (sheet) reading.findings.warn({ sheet }, `This sheet is left out; call it ${name}`);
  }
}

/** The workbook as an exchange file. Throws a `FileError` with every bad cell. */
export async function readRegulationWorkbook(
  name: string,
  workbook: Workbook,
  choices: WorkbookChoices,
): Promise<ExchangeFile> {
  const { content, places, warnings } = WorkbookReading.run(name, workbook, choices, (reading) => {
    warnOfMisspeltSheets(reading);
    const identifier = choices.tenant ?? reading.requiredText('Tenant');
    return withoutNulls({
      $schema: reading.namedText('JsonSchema'),
      createdObjectDate: reading.namedCell('CreatedObjectDate', (cell) => reading.reader.date(cell).toString()),
      tenants: [
        {
          identifier,
          updateMode: 'NoUpdate',
          regulations: [new RegulationBuilder(reading, choices, path.dirname(name)).build()],
        },
      ],
    });
  });
  const file = await readExchangeFile(DataFile.of(name, content, places));
  return { ...file, warnings: [...warnings, ...file.warnings] };
}
