import {
  calendars,
  divisions,
  type Payroll,
  payrollLayers,
  payrolls,
  type Payrun,
  payrunParameters,
  payruns,
  regulationQueries,
  regulations,
} from '@wagewright/contracts';
import { weekdayNames } from '@wagewright/values';
import type { ReactNode } from 'react';
import { EMPLOYER_DETAILS } from '../accounts/account-hints';
import { useCall, useList } from '../api/queries';
import { toIdOptions, toNameOptions } from '../resources/properties';
import { ResourceList } from '../resources/resource-list';
import { useWorkspace } from '../session/workspace';
import { Loaded } from '../ui/loaded';
import { PageLink } from '../ui/page-link';
import { ChildList, useOpenedId } from './child-list';

export function DivisionList(): ReactNode {
  const { tenantId } = useWorkspace();
  const known = useList(calendars.list, { tenantId }).data;
  return (
    <ResourceList
      resource={divisions}
      ids={{ tenantId }}
      columns={['name', 'culture', 'calendar', 'status']}
      hints={{
        calendar: { options: toNameOptions(known), description: 'By default that of the tenant.' },
        attributes: EMPLOYER_DETAILS,
      }}
      orderBy="name"
      purpose="Employees belong to divisions, and each payroll pays one."
    />
  );
}

export function CalendarList(): ReactNode {
  const { tenantId } = useWorkspace();
  return (
    <ResourceList
      resource={calendars}
      ids={{ tenantId }}
      columns={['name', 'periodTimeUnit', 'cycleTimeUnit', 'firstMonthOfYear', 'status']}
      hints={{
        name: { isWide: true },
        ...Object.fromEntries(weekdayNames.map((day) => [`work${day}`, { label: `${day} is a working day` }])),
      }}
      orderBy="name"
      purpose="Without one, periods are calendar months and cycles are years."
    />
  );
}

function Layers({ payroll }: { payroll: Payroll }): ReactNode {
  const { tenantId } = useWorkspace();
  const own = useList(regulations.list, { tenantId }).data ?? [];
  const shared =
    useCall(regulationQueries.listShared, { tenantId }, { query: { divisionId: payroll.divisionId } }).data ?? [];
  return (
    <ChildList tab="payrolls" title={`Layers of ${payroll.name}`}>
      <ResourceList
        resource={payrollLayers}
        ids={{ tenantId, payrollId: payroll.id }}
        columns={['level', 'priority', 'regulationName', 'status']}
        hints={{
          regulationName: { label: 'Regulation', options: toNameOptions([...own, ...shared]) },
          level: { description: 'A higher level overrides a lower one.' },
        }}
        orderBy="level desc, priority desc"
        purpose="A layer puts a regulation into this payroll."
      />
    </ChildList>
  );
}

export function PayrollList(): ReactNode {
  const { tenantId } = useWorkspace();
  const payrollId = useOpenedId();
  const opened = useCall(payrolls.get, { tenantId, payrollId }, {}, { enabled: payrollId !== 0 });
  const known = useList(divisions.list, { tenantId }).data;
  if (payrollId) return <Loaded query={opened}>{(payroll) => <Layers payroll={payroll} />}</Loaded>;
  const layersCell = ({ id }: Payroll): ReactNode => (
    <PageLink page="administration/payrolls" parameters={{ open: id }}>
      Layers
    </PageLink>
  );
  return (
    <ResourceList
      resource={payrolls}
      ids={{ tenantId }}
      columns={['name', 'divisionId', { title: 'Regulations', cell: layersCell }, 'status']}
      hints={{ divisionId: { options: toIdOptions(known) } }}
      orderBy="name"
      takesWithIt="its layers"
      purpose="A payroll applies layers of regulations to one division, so add a division first."
    />
  );
}

export function PayrunList(): ReactNode {
  const { tenantId, payroll, payrolls: known } = useWorkspace();
  const payrunId = useOpenedId();
  const opened = useCall(payruns.get, { tenantId, payrunId }, {}, { enabled: payrunId !== 0 });
  const renderParameters = ({ name }: Payrun): ReactNode => (
    <ChildList tab="payruns" title={`Parameters of ${name}`}>
      <ResourceList resource={payrunParameters} ids={{ tenantId, payrunId }} columns={['name', 'valueType', 'value']} />
    </ChildList>
  );
  if (payrunId) return <Loaded query={opened}>{renderParameters}</Loaded>;
  const parametersCell = ({ id }: Payrun): ReactNode => (
    <PageLink page="administration/payruns" parameters={{ open: id }}>
      Parameters
    </PageLink>
  );
  return (
    <ResourceList
      resource={payruns}
      ids={{ tenantId }}
      columns={['name', 'payrollId', { title: 'Details', cell: parametersCell }, 'status']}
      hints={{
        payrollId: { options: toIdOptions(known) },
        retroBackCycles: { description: 'How far retro pay goes back: -1 is no limit, 0 the current cycle.' },
      }}
      defaults={payroll ? { payrollId: payroll.id } : {}}
      orderBy="name"
      purpose="A payrun says how a payroll is run, and each of its jobs pays one period."
    />
  );
}

export function RegulationList(): ReactNode {
  const { tenantId } = useWorkspace();
  return (
    <ResourceList
      resource={regulations}
      ids={{ tenantId }}
      columns={['name', 'version', 'validFrom', 'namespace', 'sharedRegulation', 'status']}
      hints={{
        validFrom: {
          description: 'A version holds all of its objects: it takes the place of the earlier one from this day on.',
        },
      }}
      defaults={{ language: 'typescript' }}
      orderBy="name, validFrom"
      searchIn={['name']}
      takesWithIt="all its wage types, cases, lookups and reports"
      purpose="A regulation holds cases, wage types and lookups."
    />
  );
}
