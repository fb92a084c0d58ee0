import type { ImportReport } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { inWords } from '../format/words';
import { type Column, DataTable } from '../ui/data-table';

const COLUMNS: readonly Column<ImportReport['counts'][number]>[] = [
  { title: 'Kind', cell: ({ kind }) => inWords(kind) },
  { title: 'New', isNumber: true, cell: ({ created }) => created },
  { title: 'Changed', isNumber: true, cell: ({ updated }) => updated },
  { title: 'The same', isNumber: true, cell: ({ unchanged }) => unchanged },
];

export function ImportCounts({ counts }: Pick<ImportReport, 'counts'>): ReactNode {
  return counts.length > 0 && <DataTable label="Counts" columns={COLUMNS} items={counts} />;
}
