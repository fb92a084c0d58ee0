import { fields, readWith } from '@wagewright/contracts';
import { DataFile, type FileSource } from '@wagewright/files';
import { testKinds, type TestRequest } from './run-test';

const { defaulted, flag, list, name, object, oneOf, required, text } = fields;

const checksSchema = list(
  object({
    name: required(name),
    folder: required(text),
    kind: required(oneOf(testKinds)),
    setup: list(required(text)),
    test: required(text),
    precisionOff: defaulted(flag, false),
  }),
);

export interface Check extends TestRequest {
  readonly name: string;
}

/** The checks that `suites.json` lists, whose files are below `suites`. */
export async function readChecks(fileSource: FileSource, folder: string): Promise<Check[]> {
  const { path } = fileSource;
  const file = await DataFile.read(fileSource, path.join(folder, 'suites.json'));
  const checks = await file.locating(() => readWith(checksSchema, file.document.content));
  return checks.map((check) => {
    const locate = (fileName: string): string => path.join(folder, 'suites', check.folder, fileName);
    return {
      name: check.name,
      kind: check.kind,
      setupFiles: check.setup.map(locate),
      file: locate(check.test),
      precision: check.precisionOff ? 0 : 2,
    };
  });
}
