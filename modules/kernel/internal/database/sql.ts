import pg from 'pg';

/** Values become parameters, never text. Columns come back in camelCase, and BIGINT as a number. */
export interface Sql {
  <Row = unknown>(strings: TemplateStringsArray, ...values: unknown[]): Promise<Row[]>;
  /** For a statement that always gives a row. */
  one<Row>(strings: TemplateStringsArray, ...values: unknown[]): Promise<Row>;
}

export type RunStatement = (statement: pg.QueryConfig) => Promise<pg.QueryResult<pg.QueryResultRow>>;

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);

// Each place in the source is one statement, which a connection prepares once.
const statements = new WeakMap<TemplateStringsArray, { name: string; text: string }>();
let prepared = 0;

export function sqlOn(run: RunStatement): Sql {
  const all = async <Row>(strings: TemplateStringsArray, ...values: unknown[]) => {
    const statement = statements.get(strings) ?? {
      name: `tillhouse_${++prepared}`,
      text: strings.reduce((text, part, index) => `${text}$${index}${part}`),
    };
    statements.set(strings, statement);
    const { rows, fields } = await run({ ...statement, values, types });
    const columns = fields.map(({ name }) => [name, camelCase(name)] as const);
    return rows.map((row) => {
      const renamed: Record<string, unknown> = {};
      for (const [name, key] of columns) renamed[key] = row[name];
      return renamed as Row;
    });
  };
  const one = async <Row>(strings: TemplateStringsArray, ...values: unknown[]) => {
    const [row] = await all<Row>(strings, ...values);
    if (!row) throw new Error('The statement gave no row.');
    return row;
  };
  return Object.assign(all, { one });
}

const camelCased = new Map<string, string>();

function camelCase(name: string): string {
  const key = camelCased.get(name) ?? name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
  camelCased.set(name, key);
  return key;
}
