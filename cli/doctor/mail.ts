import type { Config } from '@modules/kernel/server';
import { type Finding, ok, problem, warning } from './finding';

const LIMIT_MS = 10_000;

/** Connects and signs in as the shop would, and sends nothing. */
export async function checkMail({ smtpUrl, mailFrom }: Config): Promise<Finding[]> {
  if (!smtpUrl) {
    const mend = 'Set SMTP_URL, such as smtp://user:password@host:587, and MAIL_FROM.';
    return [warning("No mail is sent. It stays in the back office's mailbox.", mend)];
  }
  const sender = mailFrom
    ? ok(`Mail is from ${mailFrom}.`)
    : warning(
        "Mail is from no-reply at the shop's host, which the mail server may refuse.",
        'Set MAIL_FROM to an address that it lets you send from.',
      );
  return [await greet(smtpUrl), sender];
}

async function greet(url: string): Promise<Finding> {
  const server = `The mail server at ${new URL(url).host}`;
  const { createTransport } = await import('nodemailer');
  const waits = ['dnsTimeout', 'connectionTimeout', 'greetingTimeout', 'socketTimeout'];
  try {
    await createTransport({ url, ...Object.fromEntries(waits.map((wait) => [wait, LIMIT_MS])) }).verify();
    return ok(`${server} lets the shop in.`);
  } catch (error) {
    const { code, message, responseCode } = error as Error & { code?: string; responseCode?: number };
    if (code === 'EAUTH') {
      return problem(
        `${server} refuses the user or the password.`,
        'Correct them in SMTP_URL, with any of / ? # @ % percent-encoded.',
      );
    }
    if (code === 'ETLS' || /certificate|SSL|TLS/.test(message)) {
      return problem(
        `${server} makes no trusted TLS connection.`,
        'Use smtps:// for port 465 and smtp:// for 587, and the host name that is on its certificate.',
      );
    }
    return problem(
      responseCode ? `${server} turns the shop away with ${responseCode}.` : `${server} does not answer.`,
      'Correct the host and port in SMTP_URL (port 465 needs smtps://), and see that no firewall is in the way.',
    );
  }
}
