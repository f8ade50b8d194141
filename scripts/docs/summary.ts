import fs from 'node:fs';
import { ownerOf } from '@modules/kernel';
import type { Module, Wiring } from '@modules/kernel/server';
import { messagesOf } from './snapshot';
import type { Usage } from './usage';

/** The generated part of a module's README. */
export function summaryOf(module: Module, usage: Usage): string {
  const own = messagesOf(module);
  const wired = (role: Wiring['role']) =>
    module.wiring.filter((wiring) => wiring.role === role).map(({ message }) => message);
  const code = (messages: { name: string }[]) =>
    messages.map(({ name }) => `\`${name.replace(`${module.name}.`, '')}\``).sort();
  const offered = (kind: string) => code(own.filter((message) => message.kind === kind));
  const foreign = (names: string[]) =>
    code(names.map((name) => ({ name })).filter((message) => ownerOf(message) !== module.name));
  const events = own.filter((message) => message.kind === 'event');

  const lists = {
    'Depends on': module.dependsOn.map((name) => `[${name}](../${name})`),
    Commands: offered('command'),
    'External commands': offered('external'),
    Queries: offered('query'),
    'Private messages': code(
      wired('handler').filter(({ name }) => !own.some((message) => message.name === name)),
    ),
    Publishes: events
      .map((event) => code([event]).join() + (event.version > 1 ? ` (version ${event.version})` : ''))
      .sort(),
    'Hears after the commit': code(wired('subscriber')),
    'Hears in the transaction': code(wired('participant')),
    Sends: foreign(usage.sends),
    Queues: foreign(usage.queues),
    Asks: foreign(usage.asks),
    Ports: offered('port'),
    Supplies: [...new Set(code(wired('supplier')))],
    Tables: tablesOf(module.name).map((table) => `\`${table}\``),
  };
  const lines = Object.entries(lists).filter(([, items]) => items.length > 0);
  return ['## At a glance', '', ...lines.map(([label, items]) => `- **${label}:** ${items.join(', ')}`)].join(
    '\n',
  );
}

function tablesOf(module: string): string[] {
  const file = `prisma/schema/${module}.prisma`;
  const models = (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '').matchAll(
    /^model (\w+) \{(.*?)^\}/gms,
  );
  return [...models]
    .map(([, model = '', body = '']) => `${module}.${/@@map\("(.+?)"\)/.exec(body)?.[1] ?? model}`)
    .sort();
}
