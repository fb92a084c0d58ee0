import { Badge, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Layer, LayerRegulation } from './stacks';

const COLOURS = ['indigo', 'teal', 'orange', 'grape', 'cyan', 'pink'];

interface LayerBadgesProps {
  readonly layers: readonly Pick<Layer, 'regulation'>[];
  /** All of the payroll. A layer's place among them gives its colour. */
  readonly regulations: readonly LayerRegulation[];
}

export function LayerBadges({ layers, regulations }: LayerBadgesProps): ReactNode {
  return (
    <Group gap={4}>
      {layers.map(({ regulation }, index) => (
        <Badge
          key={index}
          miw="max-content"
          color={COLOURS[regulations.toReversed().indexOf(regulation) % COLOURS.length]}
        >
          {regulation.name}
        </Badge>
      ))}
    </Group>
  );
}
