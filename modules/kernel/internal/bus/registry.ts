import { ownerOf, type Call } from '../../contract/message';
import type { Module, Wiring } from '../module';

export interface Binding extends Wiring {
  readonly module: string;
  /** Stored with deliveries, so it must stay the same from release to release. */
  readonly id: string;
}

/** Who handles what. Wiring that is missing, doubled or undeclared stops the boot. */
export class Registry {
  private readonly bindings = new Map<string, Binding[]>();
  readonly modules: ReadonlyMap<string, Module>;

  constructor(modules: readonly Module[]) {
    this.modules = new Map(modules.map((module) => [module.name, module]));
    for (const module of modules) {
      if (this.modules.get(module.name) !== module) throw new Error(`Two modules are named ${module.name}.`);
      for (const wiring of module.wiring) this.bind(module.name, wiring);
      const absent = module.dependsOn.find((name) => !this.modules.has(name));
      if (absent)
        throw new Error(`${module.name} depends on ${absent}, which is not in the list of modules.`);
      for (const call of Object.values(module.contract).filter(isCall)) this.only('handler', call);
    }
  }

  find(role: Wiring['role'], { name }: { name: string }): Binding[] {
    return this.bindings.get(`${role} ${name}`) ?? [];
  }

  only(role: 'handler' | 'route', message: { name: string }): Binding {
    const [binding] = this.find(role, message);
    if (!binding) throw new Error(`${message.name} has no ${role}.`);
    return binding;
  }

  all(role: Wiring['role']): Binding[] {
    return [...this.bindings.values()].flat().filter((binding) => binding.role === role);
  }

  assertMayUse(module: string, message: { name: string }): void {
    const owner = ownerOf(message);
    if (owner === module || owner === 'kernel' || this.modules.get(module)?.dependsOn.includes(owner)) return;
    throw new Error(`${module} uses ${message.name}, but ${owner} is not in its dependsOn.`);
  }

  private bind(module: string, wiring: Wiring): void {
    const { role, message } = wiring;
    const others = this.find(role, message);
    if (role === 'handler' || role === 'route') {
      if (others.length > 0) throw new Error(`${message.name} has a second ${role}.`);
      if (ownerOf(message) !== module)
        throw new Error(`${module} handles ${message.name}, which is not its own.`);
    }
    if (role === 'subscriber' && others.some((other) => other.module === module)) {
      throw new Error(`${module} subscribes to ${message.name} twice.`);
    }
    this.assertMayUse(module, message);
    const binding = { ...wiring, module, id: `${module}:${message.name}` };
    this.bindings.set(`${role} ${message.name}`, [...others, binding]);
  }
}

function isCall(value: unknown): value is Call {
  const kind = (value as Partial<Call> | undefined)?.kind;
  return kind === 'command' || kind === 'external' || kind === 'query';
}
