const WIDTH = 130;
/** A line for each country, or for each field again, would only be in the way. */
const WORD_LISTS = ['enum', 'required'];

/** JSON with as much on a line as fits, so that a file is short and a change to one field is a change to one line. */
export function compactJson(value: unknown, indent = ''): string {
  const inline = JSON.stringify(value);
  if (typeof value !== 'object' || value === null || indent.length + inline.length <= WIDTH) return inline;
  const inner = `${indent}  `;
  const lines = (items: string[]) => `\n${items.map((item) => inner + item).join(',\n')}\n${indent}`;
  if (!Array.isArray(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    const write = (key: string, item: unknown) =>
      WORD_LISTS.includes(key) && Array.isArray(item) ? JSON.stringify(item) : compactJson(item, inner);
    return `{${lines(entries.map(([key, item]) => `${JSON.stringify(key)}: ${write(key, item)}`))}}`;
  }
  return `[${lines(value.map((item) => compactJson(item, inner)))}]`;
}
