import { ROLES } from '@fisc/domain';
import { PUBLIC_TABLES } from '@fisc/projections';
import { furnish, ok, serve, YEAR } from '../support/served';

const [CLERK, CONTROLLER, ADMIN, TAX] = [['clerk'], ['controller'], ['admin'], ['tax']];
const ENTRY = '/v1/suspense/M1-10-ABSENT';
const reason = { reason: 'Why not' };

const VERB_ROLES = {
  ...Object.fromEntries(['edit', 'hold', 'delete', 'undelete'].map((verb) => [verb, CLERK])),
  approve: ['approver'],
  run: ['clerk', 'approver'],
};
const ENTRY_VERB_ROLES = { ...VERB_ROLES, unapprove: ['approver'], override: CONTROLLER };

const TABLE_ROLES = [
  [/^(USER|AUDC)$/, ['admin', 'auditor']],
  [/^T99/, ['tax', 'auditor']],
  [/./, ROLES],
];
const tableRules = (route) =>
  PUBLIC_TABLES.map(({ name }) => [`GET ${route(name)}`, TABLE_ROLES.find(([names]) => names.test(name))[1]]);

// A well-formed request, the roles that it is open to, and its body.
const RULES = [
  ['POST /v1/suspense', CLERK, { id: 'M1-10-#' }],
  [`GET ${ENTRY}`, ROLES],
  [`GET ${ENTRY}/preview`, ROLES],
  [`PUT ${ENTRY}`, CLERK, {}],
  [`POST ${ENTRY}/copy`, CLERK, { id: 'M1-10-#' }],
  [`POST ${ENTRY}/schedule`, CLERK],
  [`POST ${ENTRY}/return`, ['approver'], reason],
  ...Object.entries(ENTRY_VERB_ROLES).map(([verb, roles]) => [`POST ${ENTRY}/${verb}`, roles]),
  ['PUT /v1/batches/M1-10-B1', CLERK, { count: 1, total: 1 }],
  ...Object.entries(VERB_ROLES).map(([verb, roles]) => [`POST /v1/batches/M1-10-B2/${verb}`, roles]),
  ['POST /v1/bulk', CLERK, [{ verb: 'new', body: { id: 'M1-10-#' } }]],
  ...['', '/history', '/timeline', '/pdf'].map((part) => [`GET /v1/documents/M1-10-ABSENT${part}`, ROLES]),

  ['POST /v1/imports', CLERK, 'id\nM1-10-IMPORTED\n'],
  ['POST /v1/imports?check=true', CLERK, 'id\nM1-10-IMPORTED\n'],
  ['POST /v1/imports?into=ORGN', ADMIN, 'org,name\n300,Docks\n'],
  ['POST /v1/imports?format=student-checks', [], 'x'],
  ['GET /v1/imports/template', ROLES],
  ['GET /v1/extracts/core-funding?agency=999', ROLES],

  ['POST /v1/cycles', CONTROLLER],
  ...['close', 'reopen'].map((verb) => [`POST /v1/periods/${YEAR - 2}-P01/${verb}`, CONTROLLER]),
  ...['', '?preview=true'].map((query) => [`POST /v1/years/${YEAR - 3}/close${query}`, CONTROLLER]),
  [`POST /v1/years/${YEAR - 3}/roll-forward`, ADMIN],
  ['GET /v1/reports/aging', ROLES],
  ...['trial-balance', 'sf133', 'tie-points', 'status-of-funds', 'treasury-file'].map((name) => [
    `GET /v1/reports/${name}?period=${YEAR}-P01`,
    ROLES,
  ]),

  ...['', '?preview=true'].map((query) => [`POST /v1/payment-runs${query}`, CONTROLLER, { date: `${YEAR - 1}-01-05` }]),
  ['GET /v1/payment-runs/ABSENT', ROLES],
  ...['ach', 'positive-pay', 'remittance'].map((file) => [`GET /v1/payment-runs/ABSENT/${file}`, CONTROLLER]),
  ['POST /v1/vendors/ABSENT/confirm-bank', CONTROLLER],

  ['POST /v1/1099/2025/adjustments', TAX, { vendor: 'GRAVELCO', amount: 1, category: 'rents', ...reason }],
  ['POST /v1/1099/2025/freeze', TAX],
  ['POST /v1/1099/2025/reopen', TAX, reason],
  ['POST /v1/1099/2025/filed', TAX],
  ['GET /v1/1099/2025/export?format=pdf', TAX],
  ['GET /v1/1099/2025/export?format=pdf&check=true', TAX],
  ['POST /v1/1099/2025/export?format=iris-csv', TAX, {}],

  ['PUT /v1/reference/ORGN', ADMIN, [{ org: '200' }]],
  ['GET /v1/settings', ['admin', 'auditor']],
  ['PUT /v1/settings', ADMIN, { retentionDays: 6 }],
  ...['POST', 'DELETE'].map((method) => [`${method} /v1/users/absent/tokens`, ADMIN]),

  ...['me', 'forms', 'head', 'head/stream', 'tables'].map((name) => [`GET /v1/${name}`, ROLES]),
  ...['events', 'events/stream'].map((name) => [`GET /v1/${name}`, ['auditor', 'analyst']]),
  ['GET /v1/events/export', ['auditor']],
  ...tableRules((name) => `/v1/tables/${name}`),
  ...['?asOf=1&format=csv', '/stream'].flatMap((way) => [
    [`GET /v1/tables/ALLT${way}`, ROLES],
    [`GET /v1/tables/T99L${way}`, ['tax', 'auditor']],
  ]),
];

let served;
beforeAll(async () => (served = await furnish(await serve())));

/** A stream is hung up on, and a bulk request answers as its first command did. */
async function statusOf({ token }, request, body) {
  const [method, path] = request.split(' ');
  const response = await fetch(served.url + path, {
    method,
    headers: token ? { authorization: `Bearer ${token}` } : {},
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  if (path === '/v1/bulk' && response.ok) return (await response.json()).results[0].problem?.status ?? 200;
  await response.body?.cancel();
  return response.status;
}

// Each row is given three cells, or Jest would pass its `done` callback as the body.
it.each(RULES.map(([request, roles, body]) => [request, roles, body]))(
  '%s is open to %j alone',
  async (request, roles, body) => {
    const statuses = await Promise.all(ROLES.map((role) => statusOf(served.as(role), request, body)));
    // A malformed request is refused before its role is looked at, and would prove nothing.
    expect(statuses.filter((status) => status === 400 || status >= 500)).toEqual([]);
    expect(ROLES.filter((_, at) => statuses[at] !== 403)).toEqual(roles);
    expect(await statusOf(served.stranger, request, body)).toBe(401);
  },
);

it('has a rule for every route', async () => {
  const { paths } = await ok(served.stranger.get('/docs-json'));
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const patternOf = (route) => new RegExp(`^${route.replace(/{\w+}/g, '[^/]+')}(\\?|$)`);
  // A request counts for the route with the fewest parameters that it fits, which is the one that answers it.
  const byPrecedence = routes.toSorted((a, b) => a.split('{').length - b.split('{').length);
  const ruled = RULES.map(([request]) => byPrecedence.find((route) => patternOf(route).test(request)));
  expect(routes.filter((route) => !ruled.includes(route)).sort()).toEqual(['GET /health', 'GET /metrics']);
});
