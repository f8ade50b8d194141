// Receives a shop's webhooks, and prints each event once.
//
//   npm install standardwebhooks
//   WEBHOOK_SECRET=whsec_… PORT=4000 node examples/webhook-receiver.mjs
import http from 'node:http';
import { Webhook } from 'standardwebhooks';

const { WEBHOOK_SECRET, PORT = '4000' } = process.env;
if (!WEBHOOK_SECRET) {
  console.error('Set WEBHOOK_SECRET to the signing secret of the endpoint.');
  process.exit(1);
}

const MAX_BYTES = 20_000;
const webhook = new Webhook(WEBHOOK_SECRET);
// A delivery can come twice. A real receiver stores its id in the transaction that acts on it.
const seen = new Set();

/** @param {http.IncomingMessage} request */
async function receive(request) {
  let body = Buffer.alloc(0);
  for await (const piece of request) {
    body = Buffer.concat([body, piece]);
    if (body.length > MAX_BYTES) throw new Error('The body is too large.');
  }
  const headers = /** @type {Record<string, string>} */ (request.headers);
  // Checks the signature of the very bytes that came, and that they are at most five minutes old.
  const event = webhook.verify(body, headers);
  if (seen.has(headers['webhook-id'])) return;
  seen.add(headers['webhook-id']);
  console.log(JSON.stringify(event));
}

const server = http.createServer((request, response) => {
  receive(request).then(
    () => response.writeHead(204).end(),
    (/** @type {unknown} */ error) => {
      console.error(String(error));
      response.writeHead(400).end();
    },
  );
});
server.listen(Number(PORT), '127.0.0.1', () => {
  console.log(`Listening at http://127.0.0.1:${PORT}/`);
});
