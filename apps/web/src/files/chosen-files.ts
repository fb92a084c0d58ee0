/** The files that the user has chosen, by their path from the root. They are all that the file reader can see. */
export const chosenFiles = new Map<string, File>();

export function pathOf(file: File): string {
  return file.webkitRelativePath || file.name;
}

export function isDataFile(file: File): boolean {
  return /\.(json|ya?ml)$/i.test(file.name);
}

/** The command line's reader of exchange files and its test runner, set to work on these files. */
export async function toolsFor(files: readonly File[]): Promise<typeof import('./file-tools')> {
  chosenFiles.clear();
  for (const file of files) chosenFiles.set(`/${pathOf(file)}`, file);
  // They take it for granted, some of them already while they load.
  Object.assign(globalThis, { Buffer: (await import('buffer')).Buffer });
  return import('./file-tools');
}
