import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { atEnd } from './servers.js';

/** A hospital system's API on a real socket. `answer` gives a body, or `{ http, headers }`. */
export async function standInApi(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const url = new URL(request.url!, 'http://localhost');
    const call = {
      path: url.pathname,
      ...Object.fromEntries(url.searchParams),
      headers: request.headers,
      body: await text(request),
    };
    requests.push(call);
    const result = answer(call);
    response.writeHead(result.http ?? 200, result.headers).end(JSON.stringify(result));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  atEnd(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/api/v1`, requests };
}
