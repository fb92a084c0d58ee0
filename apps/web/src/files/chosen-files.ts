export function chosenFilePath(file: File): string {
  return file.webkitRelativePath || file.name;
}

export function isDataFile(file: File): boolean {
  return /\.(json|ya?ml)$/i.test(file.name);
}

/** The readers of files and the test runner are large, so they are loaded when they are first needed. */
export function loadFileTools(): Promise<typeof import('./file-tools')> {
  return import('./file-tools');
}
