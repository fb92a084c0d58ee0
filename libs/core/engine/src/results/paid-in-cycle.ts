import { Instant, Period } from '@wagewright/values';
import { fromTickPeriod, type ResultKind } from '../model';
import type { EmployeeHistory } from './history';
import { type ResultSet, standingAmount, type StoredAmount } from './result-set';

/** The same year may start this much earlier or end this much later under another division's calendar. */
const CYCLE_SLACK_DAYS = 92;

function isOfSameYear({ origin }: ResultSet, cycle: Period): boolean {
  if (!origin.otherDivision) return false;
  const { start, end } = fromTickPeriod(origin.otherDivision.cycle);
  return cycle.contains(Instant.fromTicks((start.ticks + end.ticks) / 2n));
}

function standingAmounts(sets: readonly ResultSet[], kind: ResultKind, key: string): StoredAmount[] {
  const byPeriod = Map.groupBy(sets, ({ origin, period }) => `${period.start.ticks} ${origin.otherDivision?.name}`);
  return [...byPeriod.values()].flatMap((own) => standingAmount(own, kind, key) ?? []);
}

/** What an employee has been paid for each period of a cycle, in any division, the earliest period first. */
export function paidInCycle(
  history: EmployeeHistory,
  { kind, key, forecast }: { kind: ResultKind; key: string; forecast: string | null },
  cycle: Period,
): StoredAmount[] {
  const own = history.setsWith(kind, [key], cycle, { forecast, noRetro: true });
  const around = new Period(cycle.start.addDays(-CYCLE_SLACK_DAYS), cycle.end.addDays(CYCLE_SLACK_DAYS));
  // Opening balances already hold what other divisions paid before them.
  const isCarriedOver = ({ period }: ResultSet): boolean =>
    own.some((set) => set.origin.importRevision !== null && !period.start.isAfter(set.period.end));
  const others = history
    .setsOfOtherDivisions(around, { forecast })
    .filter((set) => isOfSameYear(set, cycle) && !isCarriedOver(set));
  return standingAmounts([...own, ...others], kind, key).sort((left, right) =>
    left.set.period.start.compare(right.set.period.start),
  );
}
