import type { Command } from 'commander';

/** By command. A group shows those of its commands, and the program shows the first of each. */
const EXAMPLES: Record<string, string[]> = {
  start: [
    'tillhouse start',
    'DEMO=0 DATA_DIR=/srv/shop BASE_URL=https://shop.example.com tillhouse start',
    'DATABASE_URL=postgres://shop:PASSWORD@db.example.com/shop tillhouse start',
  ],
  doctor: ['tillhouse doctor', 'SMTP_URL=smtp://shop:PASSWORD@mail.example.com:587 tillhouse doctor --json'],
  key: [
    'tillhouse key create --role fulfilment --name Warehouse',
    'KEY=$(tillhouse key create --role owner)',
  ],
  owner: ['tillhouse owner link', 'tillhouse owner link --email jo@example.com'],
  audit: ['tillhouse audit --json'],
  import: [
    'tillhouse import products.csv --dry-run',
    'tillhouse import products.csv --encoding windows-1250 --decimal-mark ,',
  ],
  export: ['tillhouse export products > products.csv', 'tillhouse export orders > orders.csv'],
  search: ['tillhouse search rebuild'],
  modules: ['tillhouse modules'],
  backup: ['tillhouse backup shop.backup'],
  restore: ['DATA_DIR=restored tillhouse restore shop.backup'],
};

/** Ends each page of help with examples. */
export function addExamples(program: Command): void {
  const show = (command: Command, lines: string[]) =>
    command.addHelpText('after', ['\nExamples:', ...lines].join('\n  '));
  const firsts = program.commands.flatMap((command) => {
    const lines = EXAMPLES[command.name()];
    if (lines) for (const page of [command, ...command.commands]) show(page, lines);
    return lines?.slice(0, 1) ?? [];
  });
  show(program, firsts);
}
