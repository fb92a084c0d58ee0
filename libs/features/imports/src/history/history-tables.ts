import type { HistoryList } from '@wagewright/contracts';
import { bankFileHistory } from '@wagewright/payments';
import { type HistoryTable, jobHistory, resultHistory } from '@wagewright/payruns';

/** Layouts are shared by content, so they are stored one by one and not as rows. */
export type TableList = Exclude<HistoryList, 'layouts'>;

const { jobs, releases, ...others } = jobHistory;

export const historyTables: { readonly [List in TableList]: HistoryTable<List> } = {
  jobs,
  releases,
  ...others,
  ...resultHistory,
  bankFiles: bankFileHistory,
};

/** Each comes after those that its rows refer to. */
export const tableLists = Object.keys(historyTables) as TableList[];
