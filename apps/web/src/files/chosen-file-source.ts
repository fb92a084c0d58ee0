import { type FileSource, refuseLargeFile } from '@wagewright/files';
import { ValueError } from '@wagewright/values';
import path from 'pathe';

/** The files that the user has chosen. They are all that a reader can see. */
export function chosenFileSource(files: readonly File[]): FileSource {
  const absolute = (name: string): string => path.resolve('/', name);
  const byPath = new Map(files.map((file) => [absolute(file.webkitRelativePath || file.name), file]));

  function list(folder: string): string[] {
    const prefix = absolute(folder).replace(/\/?$/, '/');
    const below = [...byPath.keys()].filter((name) => name.startsWith(prefix));
    return [...new Set(below.map((name) => name.slice(prefix.length).replace(/\/.*/, '')))];
  }

  return {
    path,
    list,
    exists: (name) => byPath.has(absolute(name)) || list(name).length > 0,
    async read(name, maxBytes) {
      const file = byPath.get(absolute(name));
      if (!file && list(name).length > 0) throw new Error('This is not a file');
      if (!file) throw new Error('This file is not among those that you have chosen');
      refuseLargeFile(file.size, maxBytes);
      return new Uint8Array(await file.arrayBuffer());
    },
    openZip() {
      throw new ValueError('Unpack the zip file, and choose its folder');
    },
    // The content security policy does not allow the compiler's WebAssembly.
    findRuleMethods: () =>
      Promise.reject(
        new Error('Only the command line can take an expression from a C# file. Use it, or put the expression inline'),
      ),
  };
}
