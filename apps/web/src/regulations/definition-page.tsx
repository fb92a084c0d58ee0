import { Badge, Code, Group, Paper, Stack as Rows, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useCulture } from '../format/culture-context';
import { inWords } from '../format/words';
import { DeleteDialog } from '../resources/delete-dialog';
import { isRule, listProperties, type Property, textOfProperty } from '../resources/properties';
import { usePayroll } from '../session/workspace';
import { type Column, DataTable } from '../ui/data-table';
import { DialogButton } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { Page, Section } from '../ui/page';
import { PageLink } from '../ui/page-link';
import { useUrlParameters } from '../ui/url-parameters';
import { AddDialog, EditDialog } from './definition-dialog';
import { LayerLookupValues, LayerReportParts, MergedLookupValues } from './definition-parts';
import { type Kind, KINDS } from './kinds';
import { LayerBadges } from './layer-badges';
import {
  findOverriders,
  type Layer,
  type LayerRegulation,
  listMergedParts,
  type MergedPart,
  type Stack,
  useStacks,
} from './stacks';

const NOT_SHOWN = { isHidden: true };
const CHILDREN: Partial<Record<Kind['name'], string>> = {
  Case: 'its fields in this regulation',
  Lookup: 'its values in this regulation',
  Report: 'its parameters and templates in this regulation',
};

interface StackProps {
  readonly kind: Kind;
  readonly stack: Stack;
  readonly regulations: readonly LayerRegulation[];
}

function isCode(kind: Kind, property: Property): boolean {
  return isRule(property) || (kind.name === 'Script' && property.name === 'value');
}

function LayerCard({ kind, stack, regulations, layer }: StackProps & { layer: Layer }): ReactNode {
  const culture = useCulture();
  const { regulation, definition, ids } = layer;
  const rules = listProperties(kind.resource, {}).filter(
    (property) => isCode(kind, property) && textOfProperty(definition[property.name]),
  );
  const facts = [
    regulation.version > 0 && `Version ${regulation.version}`,
    regulation.validFrom && `valid from ${culture.day(regulation.validFrom)}`,
    regulation.isShared && 'shared by another tenant',
  ];
  return (
    <Paper p="md" component="section" aria-label={`Layer ${regulation.name}`}>
      <Rows gap="xs">
        <Group justify="space-between">
          <Group gap="xs">
            <LayerBadges layers={[layer]} regulations={regulations} />
            <Text size="sm" c="dimmed">
              {facts.filter(Boolean).join(', ')}
            </Text>
          </Group>
          {!regulation.isShared && (
            <Group gap="xs">
              <DialogButton
                variant="default"
                size="xs"
                dialog={(close) => <EditDialog kind={kind} layer={layer} onClose={close} />}
              >
                Edit
              </DialogButton>
              <DialogButton
                variant="subtle"
                color="red"
                size="xs"
                dialog={(close) => (
                  <DeleteDialog
                    resource={kind.resource}
                    ids={ids}
                    id={definition.id}
                    name={stack.title}
                    takesWithIt={CHILDREN[kind.name]}
                    onClose={close}
                  />
                )}
              >
                Delete
              </DialogButton>
            </Group>
          )}
        </Group>
        {rules.map(({ name, label }) => (
          <div key={name}>
            <Text size="xs" c="dimmed">
              {label}
            </Text>
            <Code block className="text-as-typed">
              {[definition[name]].flat().join('\n').trimEnd()}
            </Code>
          </div>
        ))}
      </Rows>
    </Paper>
  );
}

function StackDetails(props: StackProps): ReactNode {
  const { kind, stack, regulations } = props;
  const { link } = usePayroll();
  const parts = listProperties(kind.resource, { status: NOT_SHOWN, overrideType: NOT_SHOWN })
    .filter((property) => !isCode(kind, property))
    .flatMap((property) => listMergedParts(stack, property));
  const columns: Column<MergedPart>[] = [
    { title: 'Property', cell: ({ label }) => label },
    { title: 'Value', cell: ({ text }) => <span className="text-as-typed">{text}</span> },
    { title: 'From', cell: ({ origins }) => <LayerBadges layers={origins} regulations={regulations} /> },
  ];
  const [overrider, ...otherOverriders] = findOverriders(kind, stack, regulations);
  const ownLayers = stack.layers.filter(({ regulation }) => !regulation.isShared);

  return (
    <Page
      title={stack.title}
      subtitle={inWords(kind.resource.label)}
      badge={!stack.merged && <Badge color="gray">Switched off</Badge>}
      back={{ to: link(`regulations/${kind.tab}`), label: 'Regulations' }}
      actions={
        overrider && (
          <DialogButton
            dialog={(close) => (
              <AddDialog kind={kind} regulations={[overrider, ...otherOverriders]} over={stack} onClose={close} />
            )}
          >
            Override
          </DialogButton>
        )
      }
    >
      <Section title="Its layers, the top one first">
        {stack.layers.map((layer) => (
          <LayerCard key={layer.definition.id} {...props} layer={layer} />
        ))}
      </Section>
      <Section title="As merged">
        <DataTable label="As merged" columns={columns} items={parts} />
      </Section>
      {kind.name === 'Lookup' && (stack.layers.length > 1 || ownLayers.length === 0) && (
        <MergedLookupValues lookupName={stack.key} />
      )}
      {kind.name === 'Lookup' &&
        ownLayers.map((layer) => <LayerLookupValues key={layer.definition.id} layer={layer} />)}
      {kind.name === 'Report' && ownLayers.map((layer) => <LayerReportParts key={layer.definition.id} layer={layer} />)}
    </Page>
  );
}

/** One object of the payroll: what each layer says of it, and what that adds up to. */
export function DefinitionPage(): ReactNode {
  const tab = useParams()['tab'];
  const kind = KINDS.find((candidate) => candidate.tab === tab) ?? (KINDS[0] as Kind);
  const key = useUrlParameters()[0].get('key');
  return (
    <Loaded query={useStacks(kind)} keepsData>
      {({ stacks, regulations }) => {
        const stack = stacks.find((candidate) => candidate.key === key);
        if (stack) return <StackDetails kind={kind} stack={stack} regulations={regulations} />;
        return (
          <Empty title={`The payroll has no ${kind.resource.label} ${key} on this day`}>
            <PageLink page={`regulations/${kind.tab}`}>Back to the regulations</PageLink>
          </Empty>
        );
      }}
    </Loaded>
  );
}
