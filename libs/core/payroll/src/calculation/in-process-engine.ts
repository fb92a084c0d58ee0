import {
  Engine,
  type EngineHost,
  type LookupRow,
  type ResultHistory,
  type ResultsRequest,
  type TaskInput,
  type TaskName,
  type TaskOutput,
} from '@wagewright/engine';
import { PlanRunner } from '@wagewright/rule-runtime';
import type { CompiledPlan } from '../plan/compile-plan';

/** The rows of lookups, by the hashes that a plan names. */
export type LookupRows = ReadonlyMap<string, readonly LookupRow[]>;

/** Inputs and outputs cross the sandbox's wall as JSON, so they do here too. */
function throughJson<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}

function refuseResults(): never {
  throw new Error('The rules of cases cannot read results');
}

/** The engine with one plan, in this process. There is no sandbox and no limit on time, so the rules must be trusted. */
export class InProcessEngine {
  private readonly engine: Engine;

  constructor(
    readonly compiled: CompiledPlan,
    private readonly lookupRows: LookupRows,
  ) {
    const plan = throughJson(compiled.plan);
    this.engine = new Engine(plan, new PlanRunner(plan));
  }

  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    loadResults: (request: ResultsRequest) => ResultHistory = refuseResults,
  ): TaskOutput<Name> {
    const host: EngineHost = {
      loadResults,
      loadLookupRows: (rowsHash) => {
        const rows = this.lookupRows.get(rowsHash);
        if (!rows) throw new Error(`The rows of the lookup with the hash ${rowsHash} were not given`);
        return rows;
      },
      invokeWebhook: () => ({ body: null, failure: 'A calculation in memory calls no webhook' }),
    };
    return throughJson(this.engine.run(name, throughJson(input), host));
  }
}
