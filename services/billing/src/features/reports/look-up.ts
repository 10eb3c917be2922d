/** A join that is a lookup by key whatever the planner thinks, so that only the rows wanted are read. */
export const lookUp = (alias: string, table: string, condition: string): string =>
  `LATERAL (SELECT * FROM ${table} WHERE ${condition} OFFSET 0) AS ${alias}`;
