import './explanation.css';
import { Code, Text } from '@mantine/core';
import type { Explanation } from '@wagewright/contracts';
import { Decimal } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { type Culture, NO_VALUE } from '../format/culture';
import { useCulture } from '../format/culture-context';
import { IconChevronRight } from '../icons';

/** Results are stored with so many places. */
const SHOWN_PLACES = 6;
const OPEN_LEVELS = 2;
const AMOUNT_KINDS = ['wageType', 'collector', 'storedResults', 'storedResult', 'retroDifferences', 'retroDifference'];

/** Text that only looks like a number, such as `007`, stays as it is. */
export function formatValue({ kind, value }: Explanation, culture: Culture): string {
  if (kind === 'caseField' && value === null) return NO_VALUE;
  const number = Decimal.tryParse(value ?? '');
  if (!number || number.toString() !== value) return value ?? '';
  const shown = number.round(SHOWN_PLACES, 'halfAwayFromZero');
  return `${shown.equals(number) ? '' : '≈\u00a0'}${culture.numbers.write(shown, AMOUNT_KINDS.includes(kind) ? 2 : 0)}`;
}

function Line({ node }: { node: Explanation }): ReactNode {
  const culture = useCulture();
  const { kind, label, rule, entry, proration, start, end } = node;
  const write = (number: Decimal): string => culture.numbers.write(number);
  const notes = [
    kind === 'caseValue' && start && `Counts for ${culture.period(start, end)}`,
    proration && `${write(proration.base)} ÷ ${write(proration.periodDays)} × ${write(proration.days)} days`,
    entry && `Entered by ${entry.userIdentifier}${entry.reason ? `: ${entry.reason}` : ''}`,
  ].filter(Boolean);
  const isFigure = kind === 'wageType' || kind === 'collector';
  return (
    <>
      <div style={{ flex: 1, minWidth: 0 }}>
        <Text inherit fw={isFigure ? 600 : undefined} className="text-as-typed">
          {rule?.regulation ? `Rule of the regulation ${rule.regulation}` : label}
        </Text>
        {notes.length > 0 && (
          <Text size="xs" c="dimmed">
            {notes.join(' · ')}
          </Text>
        )}
        {rule && (
          <Code block mt={4} title={label} className="text-as-typed">
            {rule.source.trim()}
          </Code>
        )}
      </div>
      <Text
        inherit
        fw={isFigure ? 600 : undefined}
        maw="45%"
        ta="right"
        className="text-as-typed"
        title={node.value ?? undefined}
      >
        {formatValue(node, culture)}
      </Text>
    </>
  );
}

function Node({ node, level, isAlone }: { node: Explanation; level: number; isAlone: boolean }): ReactNode {
  // Another figure is a story of its own. What is closed is not drawn, since a tree can be very large.
  const isFigure = node.kind === 'wageType' || node.kind === 'collector';
  const [isOpen, setIsOpen] = useState(isAlone || (!isFigure && level <= OPEN_LEVELS));
  if (node.children.length === 0) {
    return (
      <div className="explanation-line" style={{ paddingLeft: '1.7rem' }}>
        <Line node={node} />
      </div>
    );
  }
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary className="explanation-line">
        <IconChevronRight size={14} />
        <Line node={node} />
      </summary>
      <div className="explanation-inputs">
        {isOpen && <ExplanationTree nodes={node.children} level={isFigure ? 0 : level + 1} />}
      </div>
    </details>
  );
}

export function ExplanationTree({ nodes, level = 0 }: { nodes: readonly Explanation[]; level?: number }): ReactNode {
  return nodes.map((node, index) => <Node key={index} node={node} level={level} isAlone={nodes.length === 1} />);
}
