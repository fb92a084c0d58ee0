import { fields, readWith } from '@wagewright/contracts';
import { readDataFile } from '@wagewright/files/node';

export interface ReportParameterOptions {
  /** Each is written as `Name=value`, and wins over the file. */
  readonly parameter?: readonly string[];
  /** The name of a JSON or YAML file. */
  readonly parameters?: string;
}

export async function readReportParameters({
  parameter = [],
  parameters: fileName,
}: ReportParameterOptions): Promise<Record<string, string>> {
  const file = fileName === undefined ? null : await readDataFile(fileName);
  const fromFile = await file?.checking(() => readWith(fields.required(fields.textMap), file.document.content));
  const given = parameter.map((text) => {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (name === undefined) throw new Error(`Write the parameter "${text}" as Name=value.`);
    return [name, value] as const;
  });
  return { ...fromFile, ...Object.fromEntries(given) };
}
