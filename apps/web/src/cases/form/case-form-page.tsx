import { NativeSelect } from '@mantine/core';
import { type CaseSet, type Employee, employees, payrollCases } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useParams } from 'react-router';
import { useCall } from '../../api/queries';
import { useCulture } from '../../format/culture-context';
import { fullName } from '../../format/words';
import { usePayroll } from '../../session/workspace';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { useUrlParameters } from '../../ui/url-parameters';
import { ownerPagePath } from '../case-owner';
import { CaseForm } from './case-form';

function OpenedCase({ form, employee }: { form: CaseSet; employee: Employee | null }): ReactNode {
  const { link } = usePayroll();
  const culture = useCulture();
  const [, change] = useUrlParameters();
  // Edits outlive a change of the working day, which builds the form anew.
  const [first] = useState(form);
  const owner = { caseType: form.caseType, employee: form.caseType === 'Employee' ? employee : null };
  const name = form.displayName ?? form.name;
  const slots = form.slots.map((slot) => ({
    value: slot.name,
    label: culture.localized(slot.name, slot.nameLocalizations),
  }));
  return (
    <Page
      title={owner.employee ? `${name}: ${fullName(owner.employee)}` : name}
      subtitle={culture.localized(form.description ?? '', form.descriptionLocalizations)}
      back={{
        to: link(ownerPagePath(owner)),
        label: owner.employee ? fullName(owner.employee) : `${form.caseType} cases`,
      }}
      actions={
        slots.length > 0 && (
          <NativeSelect
            label="Slot"
            data={[{ value: '', label: 'None' }, ...slots]}
            value={form.caseSlot ?? ''}
            onChange={({ target }) => change({ slot: target.value })}
          />
        )
      }
    >
      <CaseForm owner={owner} first={first} />
    </Page>
  );
}

function CaseFormLoader({
  employee,
  caseName,
  caseSlot,
}: {
  employee: Employee | null;
  caseName: string;
  caseSlot: string | null;
}): ReactNode {
  const { ids, user, asOf } = usePayroll();
  const query = { regulationDate: asOf, evaluationDate: asOf, culture: useCulture().name };
  const body = { userId: user.id, employeeId: employee?.id, case: { caseName, caseSlot } };
  const form = useCall(payrollCases.build, { ...ids, caseName }, { query, body }, { keepsLast: true });
  return (
    <Loaded query={form} keepsData>
      {(built) => <OpenedCase form={built} employee={employee} />}
    </Loaded>
  );
}

export function CaseFormPage(): ReactNode {
  const { tenantId } = usePayroll();
  const [parameters] = useUrlParameters();
  const employeeId = Number(useParams()['employeeId'] ?? 0);
  const employee = useCall(employees.get, { tenantId, employeeId }, {}, { enabled: employeeId !== 0 });
  const [caseName, caseSlot] = [parameters.get('case') ?? '', parameters.get('slot')];
  const formFor = (owner: Employee | null): ReactNode => (
    <CaseFormLoader
      key={JSON.stringify([employeeId, caseName, caseSlot])}
      employee={owner}
      caseName={caseName}
      caseSlot={caseSlot}
    />
  );
  return employeeId === 0 ? (
    formFor(null)
  ) : (
    <Loaded query={employee} keepsData>
      {formFor}
    </Loaded>
  );
}
