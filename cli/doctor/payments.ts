import { modules, openShop } from '@modules';
import type { Config, Shop } from '@modules/kernel/server';
import { CheckStripeKey, GetSetup, GetStripeKeys, ListMethods } from '@modules/payments';
import { type Finding, ok, problem, skipped, warning } from './finding';

/** No server can be here. A shop connects at its first statement, and checking the setting's key needs none. */
const NO_DATABASE = 'postgres:///none?host=/dev/null';

/** Without a database that is up to date, only the key in the settings can be checked. */
export async function checkPayments(config: Config, databaseUrl: string | undefined): Promise<Finding[]> {
  // traffic would write down what is asked here.
  const modulesOff = modules
    .filter(({ name, optional }) => name === 'traffic' || (optional && config.modulesOff.includes(name)))
    .map(({ name }) => name);
  const shop = await openShop({
    config: { ...config, modulesOff, logLevel: 'silent' },
    databaseUrl: databaseUrl ?? NO_DATABASE,
  });
  try {
    if (databaseUrl) return [...(await checkMethods(shop)), ...(await checkStripe(shop, config))];
    const unknown = skipped(
      'What the owner chose under Payments is not checked until the database is up to date.',
    );
    return config.stripeSecretKey ? [unknown, ...(await checkKey(shop, config))] : [unknown];
  } catch (error) {
    return [
      problem(`The payment set-up cannot be read: ${(error as Error).message}`, 'Mend the database first.'),
    ];
  } finally {
    await shop.close();
  }
}

async function checkMethods(shop: Shop): Promise<Finding[]> {
  const methods = await shop.ask(ListMethods, {});
  if (methods.length === 0) {
    return [
      problem(
        'Shoppers have no way to pay.',
        'Set up Stripe or bank transfer, under Payments in the back office.',
      ),
    ];
  }
  return methods.map(({ provider, isTest }) => {
    if (provider === 'test') {
      const mend = 'Before you open, switch them off under Payments in the back office.';
      return warning('Test payments are on, so anyone can order without paying.', mend);
    }
    const name = provider.replaceAll('_', ' ');
    return isTest
      ? warning(
          `Payments by ${name} are in test mode, and move no money.`,
          'Before you open, give it its live keys.',
        )
      : ok(`Shoppers can pay by ${name}.`);
  });
}

async function checkStripe(shop: Shop, config: Config): Promise<Finding[]> {
  const { secretKey, webhookSecret, webhookUrl } = await shop.ask(GetStripeKeys, {});
  if (!secretKey) return [];
  const findings = await checkKey(shop, config);
  if (!webhookSecret && (await shop.ask(GetSetup, {})).stripeEnabled) {
    findings.push(
      warning(
        "Stripe's webhook has no signing secret, so news of a payment can come late.",
        `Add an endpoint at ${webhookUrl} in Stripe's Dashboard, and give its secret as STRIPE_WEBHOOK_SECRET or under Payments.`,
      ),
    );
  }
  return findings;
}

async function checkKey(shop: Shop, { stripeSecretKey, stripeApiUrl }: Config): Promise<Finding[]> {
  const key = stripeSecretKey ? 'STRIPE_SECRET_KEY' : 'the key that was entered under Payments';
  const verdict = await shop.send(CheckStripeKey, {}).then(
    () => ok(`Stripe accepts ${key}.`),
    (error: unknown) => {
      const { reason, message } = error as Error & { reason?: string };
      return reason === 'INVALID_INPUT'
        ? problem(`Stripe refuses ${key}.`, message)
        : problem('Stripe does not answer.', 'See that this machine may connect to Stripe, and try again.');
    },
  );
  if (!stripeApiUrl) return [verdict];
  const standIn = `${new URL(stripeApiUrl).host} stands in for Stripe, and is sent the secret key.`;
  return [verdict, warning(standIn, 'Unset STRIPE_API_URL, unless this is a test.')];
}
