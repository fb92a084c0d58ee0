/** The documents of one year: the text of each file, by its path in the folder. */
export type Folder = ReadonlyMap<string, string>;

export const jobDocuments = ['payslips', 'register', 'journal'] as const;
type JobDocument = (typeof jobDocuments)[number];

export const paths = {
  records: 'records.json',
  ofJob: (job: number, document: JobDocument): string => `jobs/${job}/${document}.json`,
  ofBankFile: (file: string): string => `bank/${file}`,
  /** A document as it was fetched at the end of the year. */
  atYearEnd: (path: string): string => `year-end/${path}`,
};

export function readText(folder: Folder, path: string): string {
  const text = folder.get(path);
  if (text === undefined) throw new Error(`The folder has no ${path}`);
  return text;
}
