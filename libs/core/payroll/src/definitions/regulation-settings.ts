import { ApiError, type Problem, type Regulation } from '@wagewright/contracts';
import { type PayDayRules, payDayRulesOf, quote, ValueError } from '@wagewright/values';

/** What the attributes of a payroll's regulations say about its jobs. */
export interface RegulationSettings {
  readonly payDays?: PayDayRules;
  /** What an off-cycle job pays unless it names wage types. */
  readonly offCycleWageTypes: readonly string[];
}

type Attributed = Pick<Regulation, 'name' | 'attributes'>;

export function checkRegulationSettings({ attributes }: Attributed): Problem[] {
  try {
    if (payDayRulesOf(attributes)?.moved)
      return [{ path: ['attributes'], message: 'payDay.moved is an attribute of calendars, and not of regulations' }];
    return [];
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return [{ path: ['attributes'], message: error.message }];
  }
}

/** The regulations come top layer first. A higher layer overrides the rules for pay days, and adds wage types. */
export function regulationSettingsOf(regulations: readonly Attributed[]): RegulationSettings {
  let payDays: PayDayRules | undefined;
  for (const regulation of regulations.toReversed()) {
    const [problem] = checkRegulationSettings(regulation);
    if (problem) throw new ApiError(400, `In regulation ${quote(regulation.name)}: ${problem.message}`);
    const own = payDayRulesOf(regulation.attributes);
    if (own) payDays = { ...payDays, ...own };
  }
  const wageTypes = regulations.flatMap(({ attributes }) => [attributes?.['offCycle.wageTypes'] ?? []].flat());
  return { payDays, offCycleWageTypes: [...new Set(wageTypes.map(String))] };
}
