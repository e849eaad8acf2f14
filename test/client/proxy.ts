import { once } from 'node:events';
import { createServer, request } from 'node:http';

/** `drop`, `stall` and `cut` let the request reach the server, and spoil its answer. A number is answered instead. */
type Fault = 'drop' | 'stall' | 'cut' | number;

/** A loopback proxy in front of a served book. Each request meets the next of `faults`, if there is one. */
export async function faultyProxy(served: { url: string }) {
  const faults: Fault[] = [];
  const seen: string[] = [];
  const server = createServer((asked, answer) => {
    const { method, url, headers } = asked;
    seen.push(url);
    const fault = faults.shift();
    if (typeof fault === 'number') return void answer.writeHead(fault).end('<h1>Not now</h1>');
    const onward = request(served.url + url, { method, headers, agent: false }, (given) => {
      given.on('error', () => answer.destroy());
      if (fault === 'drop') return void answer.destroy();
      answer.writeHead(given.statusCode, given.headers).flushHeaders();
      if (fault === undefined) given.pipe(answer);
      if (fault !== 'cut') return;
      given.on('data', (bytes) => {
        if (bytes.includes('data:'))
          answer.write(bytes.subarray(0, bytes.indexOf('data:') + 20), () => answer.destroy());
      });
    });
    asked.pipe(onward).on('error', () => answer.destroy());
    answer.on('close', () => onward.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const dropAll = () => server.closeAllConnections();
  const close = () => (server.close(), dropAll());
  return { url: `http://127.0.0.1:${server.address()['port']}`, faults, seen, dropAll, close };
}
