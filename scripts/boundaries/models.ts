// Holds each module's Prisma models to its own name and PostgreSQL schema.
import fs from 'node:fs';
import path from 'node:path';

interface Block {
  readonly file: string;
  /** The module that the file is named after. */
  readonly owner: string;
  readonly kind: string;
  readonly name: string;
  readonly schema: string | undefined;
  readonly fields: readonly { name: string; type: string }[];
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*")|\/\/.*|\/\*[^]*?\*\//g;
const BLOCK = /^\s*(model|enum|view)\s+(\w+)\s*\{([^]*?)^\s*\}/gm;
const FIELD = /^[ \t]*(\w+)[ \t]+(\w+)/gm;

export function checkModels(): Promise<void> {
  const faults = modelFaults(process.cwd());
  return faults.length > 0 ? Promise.reject(new Error(faults.join('\n'))) : Promise.resolve();
}

export function modelFaults(root: string): string[] {
  const blocks = fs
    .readdirSync(path.join(root, 'prisma/schema'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.prisma'))
    .flatMap((file) => blocksIn(root, `prisma/schema/${file}`));
  return blocks.flatMap((block) => {
    const isOwned = fs.existsSync(path.join(root, 'modules', block.owner));
    const found = isOwned
      ? [...faultsOf(block, blocks)]
      : [`model-owner: ${block.name} belongs to no module. Move it to prisma/schema/<module>.prisma.`];
    return found.map((fault) => `${block.file}: ${fault}`);
  });
}

function* faultsOf({ owner, kind, name, schema, fields }: Block, blocks: Block[]): Generator<string> {
  const prefix = owner.charAt(0).toUpperCase() + owner.slice(1);
  if (!name.startsWith(prefix) || /^[a-z]/.test(name.slice(prefix.length))) {
    yield `model-prefix: The ${kind} ${name} must bear its module's name. Call it ${prefix}${name}.`;
  }
  if (schema !== owner) {
    yield `model-schema: The ${kind} ${name} must be in its module's schema. Give it @@schema("${owner}").`;
  }
  for (const field of fields) {
    const other = blocks.find((block) => block.name === field.type);
    if (!other || other.owner === owner) continue;
    const instead =
      other.kind === 'enum'
        ? 'Store a string, or declare an enum here.'
        : `Store the id with no relation, and ask ${other.owner} by a query.`;
    yield `no-relations-across-schemas: ${name}.${field.name} refers to ${other.name}, which ${other.owner} owns. ${instead}`;
  }
}

function blocksIn(root: string, file: string): Block[] {
  const source = fs.readFileSync(path.join(root, file), 'utf8').replace(STRING_OR_COMMENT, '$1');
  return [...source.matchAll(BLOCK)].map(([, kind = '', name = '', body = '']) => ({
    file,
    owner: path.basename(file, '.prisma'),
    kind,
    name,
    schema: /^\s*@@schema\([^"]*"([^"]*)"/m.exec(body)?.[1],
    fields: [...body.matchAll(FIELD)].map(([, name = '', type = '']) => ({ name, type })),
  }));
}
