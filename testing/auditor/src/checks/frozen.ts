import { readTables } from '../documents/tables';
import type { Findings } from '../findings';
import { paths, readText } from '../folder';
import type { Year } from '../year';

/** At the end of the year, payslips and bank files say what they said when they were made. */
export function checkFrozen({ folder, keptJobs, records }: Year, findings: Findings): void {
  for (const { job } of keptJobs) {
    const path = paths.ofJob(job, 'payslips');
    if (JSON.stringify(readTables(folder, path)) !== JSON.stringify(readTables(folder, paths.atYearEnd(path))))
      findings.add({ check: 'frozen', job }, 'The payslips have changed since the release');
  }
  for (const event of records.events) {
    if (event.type !== 'fileMade') continue;
    const path = paths.ofBankFile(event.file);
    if (readText(folder, path) !== readText(folder, paths.atYearEnd(path)))
      findings.add({ check: 'frozen' }, `The bank file ${event.file} has changed since it was made`);
  }
}
