import { limits } from '@wagewright/contracts';
import { Decimal, type Json, type JsonObject } from '@wagewright/values';
import { shown } from '../rows/cells';
import { withoutSsn } from '../rows/ssn';
import { badArgument } from './rpc-error';
import { toolCatalogue, type ToolName } from './tool-catalogue';

const LARGEST_OFFSET = Decimal.fromInteger(1_000_000_000);

/** Reads the arguments of one tool call. Null counts as left out. */
export class ToolArguments {
  constructor(private readonly given: JsonObject) {}

  id(field: string): string {
    const id = this.optionalId(field);
    if (id === null) throw badArgument(field, `${field} is required`);
    return id;
  }

  optionalId(field: string): string | null {
    const value = this.given[field] ?? '';
    if (typeof value !== 'string' || value.includes('\0') || value.length > limits.nameLength)
      throw badArgument(field, `${field} must be an id as text`);
    return value.trim() || null;
  }

  flag(field: string): boolean {
    const value = this.given[field] ?? false;
    if (typeof value !== 'boolean') throw badArgument(field, `${field} must be true or false, without quotes`);
    return value;
  }

  offset(): number {
    const value = this.given['offset'] ?? Decimal.zero;
    if (!(value instanceof Decimal) || !value.isInteger() || value.isNegative() || value.greaterThan(LARGEST_OFFSET))
      throw badArgument('offset', 'offset must be a whole number from 0 on');
    return value.toInteger();
  }

  rows(): Json[] {
    const { rows } = this.given;
    if (!Array.isArray(rows) || rows.length === 0)
      throw badArgument('rows', 'rows must be a list with at least one row');
    if (rows.length > limits.premiumRows)
      throw badArgument('rows', `rows has ${rows.length} entries; send at most ${limits.premiumRows} at a time`);
    return rows;
  }

  refuseUnknown(tool: ToolName): void {
    const known = Object.keys(toolCatalogue[tool].inputSchema.properties);
    const unknown = Object.keys(this.given).find((name) => !known.includes(name));
    if (unknown !== undefined)
      throw badArgument(withoutSsn(unknown), `${tool} has no argument ${shown(unknown)}; it takes ${known.join(', ')}`);
  }
}
