import { Box, ColorSwatch, Group, Paper, Stack, Text } from '@mantine/core';
import type { Comparison } from '@wagewright/contracts';
import { Decimal } from '@wagewright/values';
import type { ReactNode } from 'react';
import { useCulture } from '../format/culture-context';

type Total = Comparison['totals'][number];

const MAX_BARS = 12;
const COLOURS = { before: 'var(--mantine-color-gray-5)', after: 'var(--mantine-primary-color-filled)' };

export function totalLabel({ wageTypeNumber, name }: Pick<Total, 'wageTypeNumber' | 'name'>): string {
  return wageTypeNumber ? `${wageTypeNumber.toString()} ${name}` : name;
}

/** The totals of two jobs as pairs of bars. Of many, it shows those that changed most. */
export function TotalsChart({
  totals,
  names,
}: {
  totals: readonly Total[];
  names: Record<'before' | 'after', string>;
}): ReactNode {
  const culture = useCulture();
  const mostChanged = totals
    .toSorted((left, right) => right.difference.abs().compare(left.difference.abs()))
    .slice(0, MAX_BARS);
  const shown = totals.filter((total) => mostChanged.includes(total));
  const amounts = shown.flatMap(({ before, after }) => [before ?? Decimal.zero, after ?? Decimal.zero]);
  const least = amounts.reduce((left, right) => Decimal.min(left, right), Decimal.zero);
  const span = amounts.reduce((left, right) => Decimal.max(left, right), Decimal.zero).minus(least);
  const barWidth = (amount: Decimal): string => `${span.isZero() ? 0 : amount.dividedBy(span).toDouble() * 100}%`;
  const sides = ['before', 'after'] as const;

  const bar = (total: Total, side: (typeof sides)[number]): ReactNode => {
    const amount = total[side] ?? Decimal.zero;
    const style = {
      marginLeft: barWidth(Decimal.min(amount, Decimal.zero).minus(least)),
      width: barWidth(amount.abs()),
      background: COLOURS[side],
    };
    return (
      <Box
        key={side}
        h={9}
        bdrs={2}
        miw={amount.isZero() ? 0 : 2}
        style={style}
        title={`${names[side]}: ${culture.amount(amount)}`}
      />
    );
  };
  return (
    <Paper
      p="md"
      role="img"
      aria-label={`The totals of ${names.before} and ${names.after} as bars. The table has the amounts.`}
    >
      <Group gap="lg" mb="sm">
        {sides.map((side) => (
          <Group key={side} gap={6}>
            <ColorSwatch size={12} color={COLOURS[side]} withShadow={false} />
            <Text size="sm">{names[side]}</Text>
          </Group>
        ))}
        {shown.length < totals.length && (
          <Text size="sm" c="dimmed">
            The {MAX_BARS} largest changes
          </Text>
        )}
      </Group>
      <Stack gap="sm">
        {shown.map((total) => (
          <Group key={`${total.kind} ${totalLabel(total)}`} wrap="nowrap" gap="sm">
            <Text size="sm" w={150} truncate fw={total.kind === 'Collector' ? 600 : undefined}>
              {totalLabel(total)}
            </Text>
            <Stack gap={2} flex={1}>
              {sides.map((side) => bar(total, side))}
            </Stack>
          </Group>
        ))}
      </Stack>
    </Paper>
  );
}
