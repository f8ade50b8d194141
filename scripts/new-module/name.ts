import fs from 'node:fs';

/** A module's name is also a variable, a PostgreSQL schema, a key of the router, a folder and a node of the map. */
const RESERVED = Object.entries({
  JavaScript: `arguments await break case catch class const constructor continue debugger default delete do else enum eval
    export exports extends false finally for function if implements import in instanceof interface let new null package
    private protected prototype public require return static super switch this throw true try typeof undefined var void while with yield`,
  tRPC: 'apply call then',
  Mermaid: 'click direction end flowchart graph href interpolate style subgraph',
  Tillhouse:
    'base contract dist expect fakes first handle index internal items kernel module second shop test',
});

/** Why a new module cannot have this name, if it cannot. */
export function objectionTo(name: string): string | undefined {
  if (!/^[a-z]{2,30}$/.test(name))
    return 'Name the module in 2 to 30 lower-case letters: npm run new:module wishlist';

  const [user] = RESERVED.find(([, words]) => words.split(/\s+/).includes(name)) ?? [];
  if (user) return `"${name}" is reserved by ${user}. Choose another name.`;

  const taken = [`modules/${name}`, `prisma/schema/${name}.prisma`].find((file) => fs.existsSync(file));
  if (taken) return `${taken} already exists. Choose another name.`;

  const code = fs.readFileSync('modules/index.ts', 'utf8').replace(/\/\/.*|\/\*[^]*?\*\/|'.*?'|`.*?`/g, '');
  if (new RegExp(`(?<![.\\w])${name}\\b`).test(code))
    return `modules/index.ts already uses the word "${name}". Choose another name.`;

  const folders = fs.readdirSync('modules', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const alike = folders.find((other) => other.name.startsWith(name) || name.startsWith(other.name));
  return (
    alike &&
    `"${name}" is too like ${alike.name}: a module owns every Prisma model that starts with its name. Choose another name.`
  );
}
