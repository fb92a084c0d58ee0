import { Button, Group, SimpleGrid, Text } from '@mantine/core';
import { findAccountFaults } from '@wagewright/banking';
import {
  ApiError,
  type CommonFields,
  describeProblem,
  parsePath,
  type Problem,
  type Resource,
} from '@wagewright/contracts';
import type { JsonObject, RuleLanguage } from '@wagewright/values';
import { type ReactNode, useEffect, useState } from 'react';
import { IconPlus } from '../icons';
import { useSession } from '../session/session';
import { ActionDialog } from '../ui/action-dialog';
import {
  defaultValues,
  isRule,
  isSeldomUsed,
  listProperties,
  type Properties,
  type Property,
  type PropertyHints,
  textOfProperty,
} from './properties';
import { isWide, PropertyInput } from './property-input';

interface ResourceDialogProps<Item extends CommonFields> {
  readonly resource: Resource<Item>;
  /** The ids of the object's parents, or a function that gets them when the form is saved. */
  readonly ids: object | (() => Promise<object>);
  /** With an id it is replaced, and without one it is added. */
  readonly item: object;
  readonly title?: string;
  readonly hints?: PropertyHints;
  /** The language of the rules, if the object names none. */
  readonly language?: RuleLanguage | null;
  /** Properties that cannot be changed, beside those that no update changes. */
  readonly fixed?: readonly string[];
  readonly onSaved?: (item: Item) => void;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

/** A refused object is answered with plain text, in which each line starts with its place. */
function listProblems({ problems, message }: ApiError): readonly Problem[] {
  if (problems.length > 0) return problems;
  return message.split('\n').map((line) => {
    const [, place = '', cause = line] = /^([a-z][\w.[\]]*): (.*)$/.exec(line) ?? [];
    return { path: parsePath(place), message: cause };
  });
}

/** The server would store a faulty account with a warning, and refuse it only in a bank file. */
function checkAccounts(properties: readonly Property[], draft: Properties, stored: Properties): void {
  const mapOf = (value: unknown): JsonObject | null => (value ?? null) as JsonObject | null;
  const problems = properties
    .filter(({ accountOwner }) => accountOwner)
    .flatMap(({ name }) =>
      findAccountFaults(mapOf(draft[name]), mapOf(stored[name])).map((message) => ({ path: [name], message })),
    );
  if (problems.length > 0) throw ApiError.of(400, problems);
}

/** Adds or edits any stored object. The form comes from its schema, and the server's faults are shown at their fields. */
export function ResourceDialog<Item extends CommonFields>(props: ResourceDialogProps<Item>): ReactNode {
  const { item, title, hints = {}, language, onSaved, onClose, children } = props;
  const resource: Resource = props.resource;
  const { client } = useSession();
  const [draft, setDraft] = useState<Properties>(() => ({ ...defaultValues(resource), ...item }));
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const properties = listProperties(resource, hints);
  // An object has many places for rules, and uses few.
  const [shownRules, setShownRules] = useState(() =>
    properties.filter(({ name }) => textOfProperty(draft[name])).map(({ name }) => name),
  );
  // After the dialog has made room for its message.
  useEffect(() => {
    const showFirstFault = (): void =>
      document.querySelector('[role=dialog] .mantine-InputWrapper-error')?.scrollIntoView({ block: 'center' });
    if (problems.length > 0) requestAnimationFrame(showFirstFault);
  }, [problems]);
  const id = Number(draft['id']);
  const fixed = [...(props.fixed ?? []), ...(id ? resource.fixed : [])];

  async function save(): Promise<Item> {
    setProblems([]);
    try {
      checkAccounts(properties, draft, { ...item });
      const ids = typeof props.ids === 'function' ? await (props.ids as () => Promise<object>)() : props.ids;
      const saved = id
        ? await client.call(resource.update, { ...ids, [resource.idName]: id }, { body: draft })
        : await client.call(resource.create, ids, { body: draft });
      return saved as Item;
    } catch (error) {
      if (error instanceof ApiError) setProblems(listProblems(error));
      throw error;
    }
  }

  const propertyErrors = ({ name }: Property): string[] =>
    problems.filter(({ path }) => path[0] === name).map(({ message }) => message);
  const isShown = (property: Property): boolean =>
    !isRule(property) || shownRules.includes(property.name) || propertyErrors(property).length > 0;
  const describeError = (error: Error): string => {
    if (problems.length === 0) return error.message;
    const elsewhere = problems.filter(({ path }) => !properties.some(({ name }) => name === path[0]));
    return elsewhere.map(describeProblem).join('\n') || 'Nothing was saved. Correct the marked fields.';
  };
  const inputs = (shown: readonly Property[]): ReactNode => (
    <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
      {shown.map((property) => (
        <div key={property.name} className="form-cell" data-wide={isWide(property)}>
          <PropertyInput
            property={property}
            value={draft[property.name] ?? null}
            onChange={(value) => setDraft((current) => ({ ...current, [property.name]: value }))}
            faults={propertyErrors(property)}
            isFixed={fixed.includes(property.name)}
            language={(draft['language'] as RuleLanguage | null) ?? language ?? 'csharp'}
          />
        </div>
      ))}
    </SimpleGrid>
  );
  const seldomUsed = properties.filter(isSeldomUsed);
  const unusedRules = properties.filter((property) => !isShown(property));

  return (
    <ActionDialog
      title={title ?? `${id ? 'Edit' : 'New'} ${resource.label}`}
      action="Save"
      done={`The ${resource.label} is saved`}
      size={properties.some((property) => isRule(property) || property.isCode) ? 'xl' : 'lg'}
      run={save}
      describeError={describeError}
      onDone={onSaved}
      onClose={onClose}
    >
      {children}
      {inputs(properties.filter((property) => isShown(property) && !isSeldomUsed(property)))}
      {unusedRules.length > 0 && (
        <Group gap="xs">
          {unusedRules.map(({ name, label }) => (
            <Button
              key={name}
              variant="light"
              size="compact-sm"
              leftSection={<IconPlus size={14} />}
              onClick={() => setShownRules([...shownRules, name])}
            >
              {label}
            </Button>
          ))}
        </Group>
      )}
      {seldomUsed.length > 0 && (
        <details
          open={seldomUsed.some((property) => propertyErrors(property).length > 0) || undefined}
          onInvalid={({ currentTarget }) => (currentTarget.open = true)}
        >
          <Text component="summary" size="sm" mb="xs">
            More:{' '}
            {seldomUsed
              .slice(0, 3)
              .map(({ label }) => label.toLowerCase())
              .join(', ')}
            {seldomUsed.length > 3 && ', …'}
          </Text>
          {inputs(seldomUsed)}
        </details>
      )}
    </ActionDialog>
  );
}
