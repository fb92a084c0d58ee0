import { Alert } from '@mantine/core';
import { equalTo } from '@wagewright/client';
import { type BankFile, payments } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { allOf } from '../api/filters';
import { useList } from '../api/queries';
import { EmployeeSelect } from '../employees/employee-select';
import { useCulture } from '../format/culture-context';
import { useWorkspace } from '../session/workspace';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { Page } from '../ui/page';
import { PageLink } from '../ui/page-link';
import { useUrlParameters } from '../ui/url-parameters';
import { Aside, EntryList } from './entry-list';
import { FileActions } from './file-actions';
import { FilePurpose, NeverSentBadge } from './file-list';
import { describeFile, FORMAT_NAMES } from './payment-words';

function Transfers({ fileId }: { fileId: string }): ReactNode {
  const culture = useCulture();
  const [parameters, change] = useUrlParameters();
  const employee = parameters.get('employee');
  return (
    <>
      <div style={{ maxWidth: 320 }}>
        <EmployeeSelect
          aria-label="Find an employee"
          placeholder="Find an employee"
          value={employee}
          onChange={(chosen) => change({ employee: chosen, page: null })}
        />
      </div>
      <EntryList
        label="Transfers"
        filter={allOf(
          equalTo('fileId', fileId),
          "kind eq 'Payment'",
          employee && equalTo('employeeIdentifier', employee),
        )}
        orderBy="employeeIdentifier"
        columnsFor={(employeeName) => [
          {
            title: 'Employee',
            cell: (entry) => (
              <div className="unbroken">
                <PageLink page={`payments/employees/${entry.employeeId}`}>{employeeName(entry)}</PageLink>
                <Aside>{entry.employeeIdentifier}</Aside>
              </div>
            ),
          },
          { title: 'Amount', isNumber: true, cell: ({ amount, currency }) => culture.money(amount.abs(), currency) },
          { title: 'Account', cell: ({ account }) => account },
        ]}
        empty={
          <Empty
            title={
              employee ? 'This file has no transfer for this employee' : 'The ledger has no transfers of this file'
            }
          />
        }
      />
    </>
  );
}

function FileDetails({ file }: { file: BankFile }): ReactNode {
  const { link } = useWorkspace();
  const culture = useCulture();
  return (
    <Page
      title={`Bank file ${file.fileId}`}
      badge={<NeverSentBadge file={file} />}
      subtitle={
        <>
          {FORMAT_NAMES[file.format]} · <FilePurpose file={file} /> · pays on {culture.day(file.executionDate)} ·{' '}
          {describeFile(file, culture)}
        </>
      }
      back={{ to: link('payments/files'), label: 'Bank files' }}
      actions={<FileActions variant="default" file={file} />}
    >
      {file.isPrenote ? (
        <Alert>Prenotes only check accounts, so this file has no transfers.</Alert>
      ) : (
        <Transfers fileId={file.fileId} />
      )}
    </Page>
  );
}

export function FilePage(): ReactNode {
  const { tenantId } = useWorkspace();
  const files = useList(payments.listFiles, { tenantId }, `id eq ${Number(useParams()['bankFileId']) || 0}`);
  return (
    <Loaded query={files}>
      {([file]) => (file ? <FileDetails key={file.id} file={file} /> : <Empty title="There is no such bank file" />)}
    </Loaded>
  );
}
