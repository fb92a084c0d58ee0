import type { PremiumFinding } from '@wagewright/contracts';

const NAMED_CHOICES = 50;

export type Warning = Omit<PremiumFinding, 'suggestion'>;

export function suggestionOf(choices: readonly string[]): string {
  if (choices.length === 0) return 'The policy has no rate lines yet; ask the carrier';
  const more = choices.length > NAMED_CHOICES ? ', and more that get_expected_fields lists' : '';
  return `Use one of: ${choices.slice(0, NAMED_CHOICES).join(', ')}${more}`;
}
