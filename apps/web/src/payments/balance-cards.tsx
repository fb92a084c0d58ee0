import { Group, Paper, SimpleGrid, Text } from '@mantine/core';
import type { Decimal } from '@wagewright/values';
import type { ReactNode } from 'react';
import { useCulture } from '../format/culture-context';
import type { BalanceTotal } from './ledger-totals';

/** What is due, paid and open, with a card for each currency. */
export function BalanceCards({ totals }: { totals: readonly (BalanceTotal & { carriedOver?: Decimal })[] }): ReactNode {
  const culture = useCulture();
  const renderLine = (label: string, amount: Decimal, currency: string, isMain = false): ReactNode => (
    <Group justify="space-between" gap="xs" fz={isMain ? 'md' : 'sm'} fw={isMain ? 650 : undefined}>
      <dt>{label}</dt>
      <Text component="dd" inherit className="number">
        {culture.money(amount, currency)}
      </Text>
    </Group>
  );
  if (totals.length === 0) return null;
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, lg: 3 }}>
      {totals.map(({ currency, due, paid, carriedOver, open }) => (
        <Paper key={currency} p="sm" role="group" aria-label={`Total in ${currency}`}>
          <dl style={{ margin: 0 }}>
            {renderLine('Due', due, currency)}
            {carriedOver?.sign === 1 && renderLine('Taken over from other jobs', carriedOver, currency)}
            {carriedOver?.sign === -1 && renderLine('Settled with other jobs', carriedOver.abs(), currency)}
            {renderLine('Paid', paid, currency)}
            {renderLine(open.isNegative() ? 'Overpaid' : 'Open', open.abs(), currency, true)}
          </dl>
        </Paper>
      ))}
    </SimpleGrid>
  );
}
