import {
  calendars,
  caseFields,
  caseRelations,
  cases,
  collectors,
  divisions,
  employees,
  type Lookup,
  lookups,
  lookupValues,
  type Payroll,
  payrollLayers,
  payrolls,
  type Payrun,
  payruns,
  type Regulation,
  regulations,
  regulationShares,
  scripts,
  tenants,
  users,
  wageTypes,
} from '@wagewright/contracts';
import { type LookupRow, type Surroundings, topLayerFirst, toTicks } from '@wagewright/engine';
import { contentHash } from '@wagewright/utilities';
import { Instant } from '@wagewright/values';
import { InProcessEngine } from '../calculation/in-process-engine';
import type { RegulationDefinitions } from '../definitions/definitions';
import { type RegulationSettings, regulationSettingsOf } from '../definitions/regulation-settings';
import { toSurroundings } from '../facts/facts';
import { compilePlan } from '../plan/compile-plan';
import { MemoryTable } from './memory-table';

/** The parent of what belongs to no tenant. */
export const PLATFORM = 0;

/** Tenants with their people and regulations, held in memory. */
export class MemoryDefinitions {
  readonly tables = {
    tenants: new MemoryTable(tenants),
    shares: new MemoryTable(regulationShares),
    users: new MemoryTable(users),
    calendars: new MemoryTable(calendars),
    divisions: new MemoryTable(divisions),
    employees: new MemoryTable(employees),
    regulations: new MemoryTable(regulations),
    scripts: new MemoryTable(scripts),
    cases: new MemoryTable(cases),
    caseFields: new MemoryTable(caseFields),
    caseRelations: new MemoryTable(caseRelations),
    collectors: new MemoryTable(collectors),
    wageTypes: new MemoryTable(wageTypes),
    lookups: new MemoryTable(lookups),
    lookupValues: new MemoryTable(lookupValues),
    payrolls: new MemoryTable(payrolls),
    layers: new MemoryTable(payrollLayers),
    payruns: new MemoryTable(payruns),
  };
  private readonly lookupRows = new Map<string, readonly LookupRow[]>();
  private readonly enginesByHash = new Map<string, InProcessEngine>();

  surroundings(tenantId: number, payroll: Payroll, evaluationDate: Instant, now: Instant): Surroundings {
    const { tables } = this;
    const tenant = tables.tenants.get(PLATFORM, tenantId);
    const division = tables.divisions.get(tenantId, payroll.divisionId);
    return toSurroundings({ tenant, division, payroll, calendars: tables.calendars.of(tenantId) }, evaluationDate, now);
  }

  regulationSettings(tenantId: number, payroll: Payroll): RegulationSettings {
    const available = this.regulationsFor(tenantId, payroll);
    const layers = topLayerFirst(this.tables.layers.of(payroll.id));
    return regulationSettingsOf(
      layers.flatMap((layer) => available.findLast(({ name }) => name === layer.regulationName) ?? []),
    );
  }

  /** The engine with the plan of a payrun or, without one, the plan that checks case changes. */
  async openEngine(
    tenantId: number,
    payroll: Payroll,
    payrun: Payrun | null,
    evaluationDate: Instant,
  ): Promise<InProcessEngine> {
    const layers = this.tables.layers.of(payroll.id);
    const used = this.regulationsFor(tenantId, payroll)
      .filter(({ name }) => layers.some(({ regulationName }) => regulationName === name))
      .map((regulation) => this.withObjects(regulation));
    const compiled = await compilePlan({ payroll, payrun, layers, regulations: used, evaluationDate });
    // Loading a plan's rules is the slow part, and most jobs of a payroll have the same plan.
    const key = compiled.hash + JSON.stringify(compiled.warnings);
    const engine = this.enginesByHash.get(key) ?? new InProcessEngine(compiled, this.lookupRows);
    this.enginesByHash.set(key, engine);
    return engine;
  }

  private regulationsFor(tenantId: number, payroll: Payroll): Regulation[] {
    const { tables } = this;
    const shared = tables.shares
      .of(PLATFORM)
      .filter(({ status, isolationLevel }) => status === 'Active' && isolationLevel === 'Write')
      .filter((share) => share.consumerTenantId === tenantId)
      .filter((share) => (share.consumerDivisionId ?? payroll.divisionId) === payroll.divisionId)
      .map((share) => tables.regulations.get(share.providerTenantId, share.providerRegulationId));
    return [...new Set([...tables.regulations.of(tenantId), ...shared])].sort((left, right) => left.id - right.id);
  }

  private withObjects(regulation: Regulation): RegulationDefinitions {
    const { tables } = this;
    const { id } = regulation;
    return {
      ...regulation,
      scripts: tables.scripts.of(id),
      cases: tables.cases.of(id).map((item) => ({ ...item, fields: tables.caseFields.of(item.id) })),
      caseRelations: tables.caseRelations.of(id),
      wageTypes: tables.wageTypes.of(id),
      collectors: tables.collectors.of(id),
      lookups: tables.lookups.of(id).map((item) => ({ ...item, rowsHash: this.keepRows(item) })),
    };
  }

  /** Gives the hash under which the engine finds the lookup's rows. */
  private keepRows(lookup: Lookup): string {
    const rows = this.tables.lookupValues
      .of(lookup.id)
      .filter(({ status }) => status === 'Active')
      .map((row): LookupRow => [
        row.key,
        row.rangeValue?.normalized().toString() ?? null,
        row.value,
        toTicks(row.created ?? Instant.minValue),
        row.overrideType,
        row.valueLocalizations,
      ]);
    const hash = contentHash(JSON.stringify(rows));
    this.lookupRows.set(hash, rows);
    return hash;
  }
}
