import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { Webhook } from 'standardwebhooks';

/** A server on loopback that keeps what it is sent. `answer` is a status, or a function that replies as it likes. */
export async function startReceiver(answer: number | ((response: http.ServerResponse) => unknown) = 204) {
  const server = http.createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const headers = request.headers as Record<string, string>;
    // The standard's own library is the judge.
    const verify = (secret: string) => new Webhook(secret).verify(body, headers);
    receiver.got.push({ id: headers['webhook-id'], headers, body, verify });
    if (typeof receiver.answer === 'number') response.writeHead(receiver.answer).end();
    else receiver.answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const receiver = {
    answer,
    port,
    url: `http://127.0.0.1:${port}/hook`,
    got: [],
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  return receiver;
}
