import { ApiError, fields, readJsonBody, readWith } from '@wagewright/contracts';
import { type Session, Sql, sql } from '@wagewright/database';
import { Instant, type Json, parseJson, quote } from '@wagewright/values';

/** One attribute of one row. The row is known to be the caller's. */
export class Attribute {
  constructor(
    private readonly session: Session,
    private readonly table: Sql,
    private readonly id: number,
    private readonly name: string,
  ) {}

  /** As JSON text. */
  async get(): Promise<string> {
    const [row] = await this.session.rows<{ value: string | null }>(
      sql`SELECT (attributes -> ${this.name}::text)::text AS value FROM ${this.table} WHERE id = ${this.id}`,
    );
    if (!row?.value) throw new ApiError(404, `There is no attribute ${quote(this.name)}`);
    return JSON.stringify(parseJson(row.value));
  }

  async set(jsonText: string, now: Instant): Promise<string> {
    const value = JSON.stringify(readAttributeValue(jsonText));
    await this.change(sql`coalesce(attributes, '{}') || jsonb_build_object(${this.name}::text, ${value}::jsonb)`, now);
    return value;
  }

  async remove(now: Instant): Promise<boolean> {
    await this.get();
    await this.change(sql`attributes - ${this.name}::text`, now);
    return true;
  }

  private async change(attributes: Sql, now: Instant): Promise<void> {
    await this.session.rows(
      sql`UPDATE ${this.table} SET attributes = ${attributes}, updated = ${now.ticks} WHERE id = ${this.id}`,
    );
  }
}

function readAttributeValue(jsonText: string): Json {
  try {
    return readWith(fields.required(fields.anyJson), readJsonBody(jsonText));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    throw new ApiError(
      400,
      'The body must be a JSON string that holds JSON text other than null, such as "5" or "\\"text\\""',
    );
  }
}
