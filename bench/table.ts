export type Figures = Record<string, number>;
export type Row = Record<string, number | string | boolean>;
export type Table = Record<string, Row>;

/** What `--json` keeps: the latest run of each part. */
export type Results = Record<string, { at: string; machine: string; options: object; table: Table }>;

export type Target = readonly [sign: keyof typeof HOLDS, bound: number];

/** The column that the chart draws. */
export const LEAD = 'times better';

const HOLDS = {
  '≥': (figure: number, bound: number) => figure >= bound,
  '>': (figure: number, bound: number) => figure > bound,
  '≤': (figure: number, bound: number) => figure <= bound,
};

/** Adds the target for one of the figures, and whether it is met. */
export function judged(figures: Figures, column: string, [sign, bound]: Target): Row {
  const met = HOLDS[sign](figures[column] ?? NaN, bound);
  return { ...figures, target: `${column} ${sign} ${bound}`, met };
}

export function print(table: Table): void {
  const rows = Object.entries(table).map(([name, row]) => {
    const cells = Object.entries(row).map(([column, cell]) => [column, rounded(cell)] as const);
    return [name, Object.fromEntries(cells)] as const;
  });
  const columns = new Set(rows.flatMap(([, row]) => Object.keys(row)));
  const verdict = ['target', 'met'].filter((column) => columns.delete(column));
  console.table(Object.fromEntries(rows), [...columns, ...verdict]);
}

function rounded(cell: Row[string]): Row[string] {
  if (typeof cell !== 'number') return cell;
  return cell >= 100 ? Math.round(cell) : Number(cell.toPrecision(3));
}
