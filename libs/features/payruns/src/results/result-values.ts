import { Sql, sql } from '@wagewright/database';
import { userStore } from '@wagewright/organisation';
import { LAYOUTS, PACKED_RESULTS } from '../tables';

/**
 * A query with one row for each figure of the results in `heads`. The ids are those that `unpackResultSet` gives:
 * after the set's own, one for each position of the layout, then those of the custom and payrun results.
 */
export function resultValuesOf(heads: Sql): Sql {
  const amounts = sql`
    SELECT position AS "offset", 0 AS "parentOffset", kind, number, name, definition ->> 'valueType' AS type,
      amount::text AS text, amount, coalesce(definition ->> 'culture', packed.culture) AS culture,
      head."periodStart" AS start, head."periodEnd" AS "end", extra
    FROM figure WHERE amount IS NOT NULL`;
  const customResults = sql`
    SELECT cardinality(packed.amounts) + row_number() OVER (ORDER BY position, rank), position, kind || 'Custom', number,
      custom ->> 'source', custom ->> 'valueType', custom ->> 'value', (custom ->> 'value')::numeric, custom ->> 'culture',
      (custom ->> 'start')::bigint, (custom ->> 'end')::bigint, custom
    FROM figure, jsonb_array_elements(extra -> 'customResults') WITH ORDINALITY AS own (custom, rank) WHERE amount IS NOT NULL`;
  const payrunResults = sql`
    SELECT cardinality(packed.amounts) + (SELECT count(*) FROM custom_result) + rank, 0, 'Payrun', NULL,
      own ->> 'name', own ->> 'valueType', own ->> 'value', (own ->> 'numericValue')::numeric, own ->> 'culture',
      (own ->> 'start')::bigint, (own ->> 'end')::bigint, own
    FROM jsonb_array_elements(packed.details::jsonb -> 'payrunResults') WITH ORDINALITY AS results (own, rank)`;
  return sql`
    SELECT head.id + entry."offset" AS id, head.id AS "payrollResultId", head.created, entry.kind AS "resultKind",
      head.id + entry."offset" AS "resultId", head.id + entry."parentOffset" AS "resultParentId", head.created AS "resultCreated",
      entry.number AS "resultNumber", entry.start AS "resultStart", entry."end" AS "resultEnd", entry.name AS "kindName",
      entry.type AS "resultType", coalesce(entry.extra -> 'tags', '[]') AS "resultTags", entry.text AS "resultValue",
      entry.culture AS "resultCulture", entry.amount AS "resultNumericValue", (entry.extra ->> 'attributes')::jsonb AS attributes,
      head."payrunJobId" AS "jobId", head."payrunJobName" AS "jobName", head."createdReason" AS "jobReason", head."jobStatus",
      head."parentJobId", head.forecast, head."cycleName", head."periodName", head."periodStart", head."periodEnd",
      head."payrunId", head."payrunName", head."payrollId", head."payrollName", head."divisionId", head."divisionName",
      packed.culture, author.id AS "userId", author.identifier AS "userIdentifier", head."employeeId", head."employeeIdentifier"
    FROM (${heads}) AS head
      JOIN ${PACKED_RESULTS} AS packed ON packed.id = head.id
      JOIN ${LAYOUTS} AS layout ON layout.id = packed."layoutId"
      JOIN ${userStore.table.name} AS author ON author.id = head."createdUserId"
      CROSS JOIN LATERAL (
        WITH figure AS (
          SELECT position, definition, trim_scale(packed.amounts[position]) AS amount, definition ->> 'name' AS name,
            CASE WHEN definition ->> 'wageTypeNumber' IS NULL THEN 'Collector' ELSE 'WageType' END AS kind,
            (definition ->> 'wageTypeNumber')::numeric AS number, extra
          FROM jsonb_array_elements((layout.content -> 'wageTypes') || (layout.content -> 'collectors'))
              WITH ORDINALITY AS definitions (definition, position)
            LEFT JOIN jsonb_array_elements(packed.details::jsonb -> 'amounts') AS details (extra)
              ON (extra ->> 'position')::int + 1 = position),
        custom_result AS (${customResults})
        ${amounts} UNION ALL SELECT * FROM custom_result UNION ALL ${payrunResults}) AS entry`;
}
