import { DataFile, decodeText, FileError, type FileSource, readFileBytes, resolveWindowsPath } from '@wagewright/files';
import { isJsonObject } from '@wagewright/values';

function beside(fileSource: FileSource, file: DataFile, name: string): string {
  return resolveWindowsPath(fileSource, name, fileSource.path.dirname(file.name));
}

/** Puts the content of `inputFile` and `outputFile` into the tests of these lists. */
export async function inlineTestFiles(
  fileSource: FileSource,
  file: DataFile,
  listNames: readonly string[],
): Promise<void> {
  const { content } = file.document;
  const tests = isJsonObject(content)
    ? listNames.flatMap((listName) => content[listName] ?? []).filter(isJsonObject)
    : [];
  for (const entry of tests) {
    for (const part of ['input', 'output']) {
      const name = entry[`${part}File`];
      if (typeof name === 'string' && name !== '')
        entry[part] ??= (await DataFile.read(fileSource, beside(fileSource, file, name))).document.content;
      Reflect.deleteProperty(entry, `${part}File`);
    }
  }
}

/** The names of the methods in the file's C# tests. Such a method takes the place of the test of its name. */
export async function readCustomTestNames(
  fileSource: FileSource,
  file: DataFile,
  { testName, customTestFiles }: { readonly testName: string | null; readonly customTestFiles: readonly string[] },
): Promise<Set<string>> {
  const names = new Set<string>();
  for (const [index, name] of customTestFiles.entries()) {
    const code = await readFileBytes(fileSource, beside(fileSource, file, name))
      .then((bytes) => decodeText(bytes).text)
      .catch(() => {
        throw new FileError(file.describe({ path: ['customTestFiles', index], message: 'This file cannot be read' }));
      });
    const hasClass = Array.from(code.matchAll(/\bclass\s+(\w+)/g)).some(([, className]) => className === testName);
    if (hasClass) for (const [, method = ''] of code.matchAll(/\bvoid\s+(\w+)\s*\(/g)) names.add(method);
  }
  return names;
}
