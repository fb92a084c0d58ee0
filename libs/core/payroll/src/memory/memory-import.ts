import {
  ApiError,
  type CommonFields,
  type ExchangePayroll,
  type ExchangeRegulation,
  type ExchangeShare,
  type ExchangeTenant,
  type Path,
} from '@wagewright/contracts';
import { type Instant, quote } from '@wagewright/values';
import { checkCalendar } from '../definitions/calendars';
import { Namespace } from '../definitions/namespace';
import { refusal } from '../exchange/directory';
import {
  matchRegulation,
  resolveCaseChange,
  resolveClusterSetNames,
  resolveLookupValue,
  resolveRetroBackCycles,
} from '../exchange/entries';
import { type MemoryDefinitions, PLATFORM } from './memory-definitions';
import type { MemoryTable, SaveOptions } from './memory-table';
import type { MemoryTenant } from './memory-tenant';

interface Entry {
  readonly updateMode: 'Update' | 'NoUpdate';
}

/** Reads one exchange file into memory. It leaves out what has no bearing on pay: tasks, webhooks and reports. */
export class MemoryImport {
  private readonly tables: MemoryDefinitions['tables'];

  constructor(
    definitions: MemoryDefinitions,
    private readonly createdObjectDate: Instant | null,
    private readonly now: Instant,
  ) {
    this.tables = definitions.tables;
  }

  /** Saves a tenant with all but its payrolls, and gives its id. */
  saveTenant(entry: ExchangeTenant, path: Path): number {
    const { tables } = this;
    const { id } = this.save(tables.tenants, PLATFORM, entry, entry, { keptIfMissing: ['culture'] });
    for (const user of entry.users) this.save(tables.users, id, user, user);
    for (const [index, calendar] of entry.calendars.entries()) {
      const [problem] = checkCalendar(calendar);
      if (problem) throw refusal([...path, 'calendars', index, ...problem.path], problem.message);
      this.save(tables.calendars, id, calendar, calendar);
    }
    for (const division of entry.divisions) this.save(tables.divisions, id, division, division);
    for (const [index, regulation] of entry.regulations.entries())
      this.saveRegulation(id, regulation, [...path, 'regulations', index]);
    for (const employee of entry.employees) this.save(tables.employees, id, employee, employee);
    return id;
  }

  /** A file names no version, so each version that may be shared is. */
  saveShare(share: ExchangeShare, path: Path): void {
    const { tenants, divisions, regulations, shares } = this.tables;
    const providerTenantId = tenants.directory(PLATFORM).idOf(share.providerTenantIdentifier, path);
    const consumerTenantId = tenants.directory(PLATFORM).idOf(share.consumerTenantIdentifier, path);
    const consumerDivisionId = divisions.directory(consumerTenantId).optionalIdOf(share.consumerDivisionName, path);
    const name = share.providerRegulationName;
    const versions = regulations.of(providerTenantId).filter((own) => own.name === name && own.sharedRegulation);
    if (versions.length === 0)
      throw refusal(path, `The provider has no regulation ${quote(name)} with sharedRegulation: true`);
    for (const { id: providerRegulationId } of versions) {
      const ids = { providerTenantId, providerRegulationId, consumerTenantId, consumerDivisionId };
      this.save(shares, PLATFORM, share, { ...share, ...ids });
    }
  }

  /** Comes after the shares, so that case changes can use the cases of a shared regulation. */
  async savePayrolls(tenant: MemoryTenant, entry: ExchangeTenant, path: Path): Promise<void> {
    const { payrolls, payruns } = this.tables;
    for (const [index, payroll] of entry.payrolls.entries())
      await this.savePayroll(tenant, payroll, [...path, 'payrolls', index]);
    for (const [index, payrun] of entry.payruns.entries()) {
      const payrollId = payrolls.directory(tenant.id).idOf(payrun.payrollName, [...path, 'payruns', index]);
      this.save(payruns, tenant.id, payrun, { ...payrun, payrollId, retroBackCycles: resolveRetroBackCycles(payrun) });
    }
  }

  private saveRegulation(tenantId: number, entry: ExchangeRegulation, path: Path): void {
    const { tables } = this;
    const { id, namespace: prefix } = this.save(tables.regulations, tenantId, entry, entry, {
      match: matchRegulation,
      keptIfMissing: ['namespace', 'language'],
    });
    const namespace = new Namespace(prefix);
    for (const item of entry.scripts) this.save(tables.scripts, id, item, namespace.named(item));
    for (const item of entry.cases) {
      const stored = this.save(tables.cases, id, item, namespace.case(item));
      for (const field of item.fields) this.save(tables.caseFields, stored.id, field, namespace.caseField(field));
    }
    for (const item of entry.caseRelations) this.save(tables.caseRelations, id, item, namespace.caseRelation(item));
    for (const item of entry.collectors) this.save(tables.collectors, id, item, namespace.collector(item));
    for (const item of entry.wageTypes) this.save(tables.wageTypes, id, item, namespace.wageType(item));
    for (const [index, item] of entry.lookups.entries()) {
      const lookup = this.save(tables.lookups, id, item, namespace.named(item));
      for (const [position, value] of item.values.entries()) {
        const row = resolveLookupValue(value, [...path, 'lookups', index, 'values', position]);
        // A value without a date is as old as its lookup.
        this.save(tables.lookupValues, lookup.id, value, { ...row, created: row.created ?? lookup.created });
      }
    }
  }

  private async savePayroll(tenant: MemoryTenant, entry: ExchangePayroll, path: Path): Promise<void> {
    const { payrolls, layers, users, employees, divisions } = this.tables;
    const directories = {
      users: users.directory(tenant.id),
      employees: employees.directory(tenant.id),
      divisions: divisions.directory(tenant.id),
    };
    const divisionId =
      directories.divisions.optionalIdOf(entry.divisionName, path) ?? payrolls.byName(tenant.id, entry.name).divisionId;
    const payroll = this.save(payrolls, tenant.id, entry, { ...entry, ...resolveClusterSetNames(entry), divisionId });
    for (const layer of entry.layers) this.save(layers, payroll.id, layer, layer);
    if (entry.cases.length === 0) return;

    const context = await tenant.cases.openEntry(payroll, this.now);
    for (const [index, change] of entry.cases.entries()) {
      const place = [...path, 'cases', index];
      const setup = resolveCaseChange(this.createdObjectDate, change, place, directories);
      if (change.cancellationCreated !== null) {
        setup.cancellationId = tenant.cases.findChangeCreatedAt(setup.employeeId, change.cancellationCreated);
        if (setup.cancellationId === null) throw refusal(place, 'No case change was created at that moment');
      }
      try {
        tenant.record([tenant.cases.enter(context, setup)]);
      } catch (error) {
        throw error instanceof ApiError ? ApiError.of(error.status, [{ path: place, message: error.message }]) : error;
      }
    }
  }

  private save<Item extends CommonFields>(
    table: MemoryTable<Item>,
    parentId: number,
    { updateMode }: Entry,
    item: NoInfer<Item>,
    options: Partial<SaveOptions<NoInfer<Item>>> = {},
  ): Item {
    const created = this.createdObjectDate ?? this.now;
    return table.save(parentId, item, { keepsStored: updateMode === 'NoUpdate', created, ...options });
  }
}
