import {
  derivedPayroll,
  type LookupValue,
  lookupValues,
  reportParameters,
  reportTemplates,
} from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCall } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { ResourceList } from '../resources/resource-list';
import { usePayroll } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { Loaded } from '../ui/loaded';
import { Section } from '../ui/page';
import { LongTable } from '../ui/pager';
import type { Layer } from './stacks';

export function MergedLookupValues({ lookupName }: { lookupName: string }): ReactNode {
  const { ids, asOf } = usePayroll();
  const culture = useCulture();
  const values = useCall(derivedPayroll.lookupValues, ids, {
    query: { lookupNames: [lookupName], regulationDate: asOf },
  });
  const columns: Column<LookupValue>[] = [
    { title: 'Key', cell: ({ key }) => key },
    { title: 'Range value', isNumber: true, cell: ({ rangeValue }) => rangeValue && culture.numbers.write(rangeValue) },
    { title: 'Value', cell: ({ value }) => <span className="text-as-typed">{value}</span> },
  ];
  return (
    <Section title="Values of all layers together">
      <Loaded query={values}>
        {(items) => <LongTable label="Values of all layers together" columns={columns} items={items} />}
      </Loaded>
    </Section>
  );
}

export function LayerLookupValues({ layer: { ids, definition, regulation } }: { layer: Layer }): ReactNode {
  return (
    <Section title={`Values in ${regulation.name}`}>
      <ResourceList
        resource={lookupValues}
        ids={{ ...ids, lookupId: definition.id }}
        columns={['key', 'rangeValue', 'value', 'overrideType']}
        hints={{ value: { description: 'As rules read it: a number with a decimal point, text or JSON.' } }}
        orderBy="rangeValue, key"
        searchIn={['key']}
        pageParameter={`page${definition.id}`}
      />
    </Section>
  );
}

export function LayerReportParts({ layer: { ids, definition, regulation } }: { layer: Layer }): ReactNode {
  const reportIds = { ...ids, reportId: definition.id };
  return (
    <>
      <Section title={`Parameters in ${regulation.name}`}>
        <ResourceList
          resource={reportParameters}
          ids={reportIds}
          columns={['name', 'valueType', 'mandatory', 'hidden', 'value']}
          pageParameter={`parameters${definition.id}`}
        />
      </Section>
      <Section title={`Templates in ${regulation.name}`}>
        <ResourceList
          resource={reportTemplates}
          ids={reportIds}
          columns={['name', 'culture', 'contentType']}
          pageParameter={`templates${definition.id}`}
        />
      </Section>
    </>
  );
}
