import { switchedOn } from '@modules';
import { type Config, readConfig } from '@modules/kernel/server';
import { readPlacement } from '../remote/placement';
import { assertMovable } from '../remote/ties';
import { type Finding, ok, problem, warning } from './finding';

type Environment = Record<string, string | undefined>;

interface Settings {
  /** With a default in place of each setting that is `unusable`. */
  readonly config: Config;
  readonly unusable: readonly string[];
  readonly findings: Finding[];
}

export function checkSettings(environment: Environment): Settings {
  const faults = new Map<string, Finding>();
  for (const name of ['DATABASE_URL', 'SMTP_URL']) {
    if (!hasLoosePassword(environment[name])) continue;
    const mend = 'In the password, write / as %2F, ? as %3F, # as %23 and @ as %40.';
    faults.set(name, problem(`The password in ${name} runs into the rest of the address.`, mend));
  }
  const config = readAround(faults, environment);
  const findings = [...faults.values(), ...checkModules(config, environment)];
  if (findings.length === 0) findings.push(ok(`Each setting can be read. The address is ${config.baseUrl}.`));
  return { config, unusable: [...faults.keys()], findings: [...findings, ...risksIn(config)] };
}

/** Such a URL parses, but with parts of the password as its host and path, which messages show. */
function hasLoosePassword(setting = ''): boolean {
  const url = URL.parse(setting.trim());
  return url !== null && [url.pathname, url.hash, ...url.searchParams.keys()].join().includes('@');
}

/** Leaves out each setting that is refused, and adds it to the faults, until the rest can be read. */
function readAround(faults: Map<string, Finding>, environment: Environment): Config {
  try {
    return readConfig(Object.fromEntries(Object.entries(environment).filter(([name]) => !faults.has(name))));
  } catch (error) {
    const known = faults.size;
    for (const sentence of (error as Error).message.split(/(?<=\.) (?=[A-Z][A-Z_]+ )/)) {
      const [name = ''] = sentence.split(' ');
      if (!faults.has(name)) faults.set(name, problem(sentence, `Correct ${name}, or unset it.`));
    }
    if (faults.size === known) throw error;
    return readAround(faults, environment);
  }
}

function checkModules({ modulesOff }: Config, environment: Environment): Finding[] {
  try {
    const names = switchedOn(modulesOff).map(({ name }) => name);
    assertMovable(readPlacement(environment, names));
    return [];
  } catch (error) {
    return [problem((error as Error).message, 'Correct the MODULES_ settings, or unset them.')];
  }
}

function risksIn({ baseUrl, host, rateLimit, trustedProxies }: Config): Finding[] {
  const { protocol, hostname } = new URL(baseUrl);
  const isLocal = (name: string) => /^(localhost|127\.[\d.]+|\[?::1]?)$/.test(name);
  return [
    !isLocal(host) &&
      isLocal(hostname) &&
      warning(
        `Other machines can reach the shop, but its links lead to ${baseUrl}.`,
        'Set BASE_URL to the address that shoppers use.',
      ),
    protocol === 'http:' &&
      !isLocal(hostname) &&
      warning(
        'Passwords and addresses travel unencrypted.',
        'Put a proxy with TLS in front, as in docs/deploying.md, and begin BASE_URL with https://.',
      ),
    protocol === 'https:' &&
      rateLimit &&
      trustedProxies.length === 0 &&
      warning(
        'Every visitor seems to come from the proxy, so they all share one rate limit.',
        "Set TRUSTED_PROXIES to the proxy's address, such as 127.0.0.1.",
      ),
    !rateLimit && warning('Rate limits are off.', 'Unset RATE_LIMIT, unless this is a load test.'),
  ].filter((risk) => risk !== false);
}
