import type { FastifyInstance } from 'fastify';
import { Histogram, type Registry } from 'prom-client';

/** The histogram's `_count` is the number of requests, so each request costs one observation. */
export function timeRequests(registry: Registry, server: FastifyInstance): void {
  const durations = new Histogram({
    name: 'fisc_http_request_duration_seconds',
    help: 'Time from the start of a request to the end of its answer.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30],
    registers: [registry],
  });
  server.addHook('onResponse', ({ method, routeOptions }, reply, done) => {
    // The route's pattern, never the URL: that is a user's text, and would make series without end.
    const route = routeOptions.url ?? 'unmatched';
    durations.observe({ method, route, status: reply.statusCode }, reply.elapsedTime / 1_000);
    done();
  });
}
