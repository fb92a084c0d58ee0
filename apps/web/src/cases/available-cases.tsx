import { Badge, Group, NativeSelect, Paper, SimpleGrid, Text } from '@mantine/core';
import { type Case, payrollCases } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCall } from '../api/queries';
import type { Culture } from '../format/culture';
import { useCulture } from '../format/culture-context';
import { holdsWords } from '../format/words';
import { InputSettings } from '../inputs/input-settings';
import { usePayroll } from '../session/workspace';
import { Loaded } from '../ui/loaded';
import { Section } from '../ui/page';
import { SearchField, useSearch } from '../ui/search-field';
import { useUrlParameters } from '../ui/url-parameters';
import type { CaseOwner } from './case-owner';

const PRIORITIES = ['Critical', 'High', 'Normal', 'Low'];
/** So many are taken in at a glance. */
const WITHOUT_SEARCH = 8;

interface Offer {
  readonly definition: Case;
  readonly name: string;
  readonly description: string;
  readonly priority: string;
}

function buildOffers(cases: readonly Case[], culture: Culture): Offer[] {
  const offers = cases.map((definition) => {
    const settings = new InputSettings(definition.attributes, culture);
    return {
      definition,
      name: culture.localized(definition.name, definition.nameLocalizations),
      description: culture.localized(definition.description ?? '', definition.descriptionLocalizations),
      priority: PRIORITIES.find((priority) => settings.is('priority', priority)) ?? 'Normal',
    };
  });
  const priorityRank = ({ priority }: Offer): number => PRIORITIES.indexOf(priority);
  return offers.sort(
    (left, right) => priorityRank(left) - priorityRank(right) || left.name.localeCompare(right.name, culture.name),
  );
}

function Offers({ owner, offers }: { owner: CaseOwner; offers: readonly Offer[] }): ReactNode {
  const { link } = usePayroll();
  const search = useSearch();
  const [parameters, change] = useUrlParameters();
  const cluster = parameters.get('cluster') ?? '';
  const clusters = [...new Set(offers.flatMap(({ definition }) => definition.clusters))].sort();
  const shown = offers.filter(
    ({ definition, name, description }) =>
      (!cluster || definition.clusters.includes(cluster)) &&
      holdsWords([name, description, ...definition.nameSynonyms].join(' '), search),
  );
  const formPage = owner.employee ? `employees/${owner.employee.id}/enter` : 'shared-cases/enter';

  return (
    <>
      {(offers.length > WITHOUT_SEARCH || clusters.length > 0) && (
        <Group>
          <SearchField label="Search cases" />
          {clusters.length > 0 && (
            <NativeSelect
              aria-label="Cluster"
              data={[{ value: '', label: 'All clusters' }, ...clusters]}
              value={cluster}
              onChange={({ target }) => change({ cluster: target.value })}
            />
          )}
        </Group>
      )}
      {shown.length === 0 && <Text c="dimmed">No case matches.</Text>}
      <SimpleGrid cols={{ base: 2, md: 4 }} spacing="xs">
        {shown.map(({ definition, name, description, priority }) => (
          <Paper
            key={definition.name}
            component={Link}
            to={link(formPage, { case: definition.name })}
            p="sm"
            className="case-card"
          >
            <Group gap="xs" justify="space-between">
              <Text fw={600} c="var(--mantine-color-anchor)" className="text-as-typed">
                {name}
              </Text>
              {priority === 'Critical' && <Badge color="red">Urgent</Badge>}
            </Group>
            <Text size="sm" c="dimmed" lineClamp={2}>
              {description}
            </Text>
          </Paper>
        ))}
      </SimpleGrid>
    </>
  );
}

/** The cases that their rules offer on the working day. */
export function AvailableCases({ owner }: { owner: CaseOwner }): ReactNode {
  const { ids, user, asOf } = usePayroll();
  const culture = useCulture();
  const query = {
    userId: user.id,
    caseType: owner.caseType,
    employeeId: owner.employee?.id,
    regulationDate: asOf,
    evaluationDate: asOf,
  };
  const cases = useCall(payrollCases.listAvailable, ids, { query });
  return (
    <Section title="Enter a change">
      <Loaded query={cases}>
        {(available) =>
          available.length > 0 ? (
            <Offers owner={owner} offers={buildOffers(available, culture)} />
          ) : (
            <Text c="dimmed" size="sm">
              The payroll’s regulations offer no {owner.caseType.toLowerCase()} case{asOf && ` on ${culture.day(asOf)}`}
              .
            </Text>
          )
        }
      </Loaded>
    </Section>
  );
}
