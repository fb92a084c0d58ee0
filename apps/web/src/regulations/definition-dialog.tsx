import { Alert, NativeSelect, Text } from '@mantine/core';
import { cases } from '@wagewright/contracts';
import { functionTypes } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import type { Properties, PropertyHints } from '../resources/properties';
import { ResourceDialog } from '../resources/resource-dialog';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { type Kind, KINDS } from './kinds';
import { buildOverride, type Layer, type LayerRegulation, type Stack, useStacks } from './stacks';

const CASES = KINDS.find(({ name }) => name === 'Case') as Kind;

function hintsFor({ name }: Kind): PropertyHints {
  return {
    // An inactive definition would vanish from the layers, and from this page with them.
    status: { isHidden: true },
    overrideType: { label: 'In the payroll', description: 'Inactive, in the top layer, switches the object off.' },
    language: { description: 'By default that of the regulation.' },
    value: { isCode: name === 'Script', label: 'Code' },
    functionTypes: {
      options: functionTypes.map((value) => ({ value, label: value })),
      description: 'None offers it to all rules.',
    },
  };
}

export function EditDialog({ kind, layer, onClose }: { kind: Kind; layer: Layer; onClose: () => void }): ReactNode {
  const { regulation, ids, definition } = layer;
  return (
    <ResourceDialog
      resource={kind.resource}
      title={`Edit the ${kind.resource.label} in ${regulation.name}`}
      ids={ids}
      item={definition}
      hints={hintsFor(kind)}
      language={regulation.language}
      onClose={onClose}
    >
      <Alert color="yellow" p="xs">
        This changes every payroll that has this regulation, and past periods too once they are calculated again. For a
        change from a date on, add a version of the regulation.
      </Alert>
    </ResourceDialog>
  );
}

interface AddDialogProps {
  readonly kind: Kind;
  /** The layers on offer, the top one first. */
  readonly regulations: readonly [LayerRegulation, ...LayerRegulation[]];
  /** What it overrides. Without one it is a new object. */
  readonly over?: Stack;
  readonly onClose: () => void;
}

export function AddDialog({ kind, regulations, over, onClose }: AddDialogProps): ReactNode {
  const { client } = useSession();
  const { tenantId } = usePayroll();
  const caseStacks = useStacks(CASES).data?.stacks ?? [];
  const [regulationId, setRegulationId] = useState(regulations[0].id);
  const [caseName, setCaseName] = useState('');
  const regulation = regulations.find(({ id }) => id === regulationId) ?? regulations[0];
  const isField = kind.name === 'CaseField';

  /** A field needs its case in the same regulation, so that is overridden along with it. */
  async function parentIds(): Promise<object> {
    const ids = { tenantId, regulationId };
    if (!isField) return ids;
    const holdsOverridden = ({ layers }: Stack): boolean =>
      layers.some(({ definition }) => definition.id === over?.layers[0].ids.caseId);
    const holder = caseStacks.find((stack) => (over ? holdsOverridden(stack) : stack.key === caseName));
    if (!holder) throw new Error('Choose the case that the field belongs to');
    const present = holder.layers.find((layer) => layer.regulation.id === regulationId)?.definition;
    const body: Properties = {
      ...buildOverride(CASES, holder),
      overrideType: holder.layers[0].definition['overrideType'],
    };
    return { ...ids, caseId: (present ?? (await client.call(cases.create, ids, { body }))).id };
  }
  return (
    <ResourceDialog
      resource={kind.resource}
      title={over && `Override ${over.title}`}
      ids={parentIds}
      item={over ? buildOverride(kind, over) : {}}
      fixed={over ? [...kind.resource.key, ...kind.resource.fixed] : []}
      hints={hintsFor(kind)}
      language={regulation.language}
      onClose={onClose}
    >
      {over && <Text size="sm">Rules, lists and attributes that you leave empty come from the layers below.</Text>}
      <NativeSelect
        label="In the regulation"
        data={regulations.map(({ id, name }) => ({ value: String(id), label: name }))}
        value={String(regulationId)}
        onChange={({ target }) => setRegulationId(Number(target.value))}
      />
      {isField && !over && (
        <NativeSelect
          label="Of the case"
          required
          data={['', ...caseStacks.map(({ key }) => key)]}
          value={caseName}
          onChange={({ target }) => setCaseName(target.value)}
        />
      )}
    </ResourceDialog>
  );
}
