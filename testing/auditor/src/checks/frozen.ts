import { readTables } from '../documents/tables';
import type { Findings } from '../findings';
import { jobDocuments, paths, readText } from '../folder';
import type { Year } from '../year';

/** At the end of the year, each document says what it said when it was made. Of a deleted job only the journal is left. */
export function checkFrozen(year: Year, findings: Findings): void {
  const { folder, jobs, records } = year;
  for (const { job } of jobs) {
    for (const document of year.takingBackOf(job)?.isDeleted ? (['journal'] as const) : jobDocuments) {
      const path = paths.ofJob(job, document);
      const later = readTables(folder, paths.atYearEnd(path));
      for (const [table, rows] of Object.entries(readTables(folder, path))) {
        if (JSON.stringify(rows) !== JSON.stringify(later[table]))
          findings.add({ check: 'frozen', job }, `The table ${table} has changed since the release`);
      }
    }
  }
  for (const event of records.events) {
    if (event.type !== 'fileMade') continue;
    const path = paths.ofBankFile(event.file);
    if (readText(folder, path) !== readText(folder, paths.atYearEnd(path)))
      findings.add({ check: 'frozen' }, `The bank file ${event.file} has changed since it was made`);
  }
}
