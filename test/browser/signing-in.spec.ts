import { startIssuer } from '../support/oidc-issuer';
import { freePort } from '../support/free-port';
import { ok, serve, type Served } from '../support/served';
import { Desk } from './desk';

let issuer: Awaited<ReturnType<typeof startIssuer>>;
let served: Served;
/** By name, so that the issuer, at 127.0.0.1, is another site to the browser. */
let url: string;

beforeAll(async () => {
  const port = String(await freePort());
  url = `http://localhost:${port}`;
  issuer = await startIssuer(url);
  served = await serve({ env: issuer.env, flags: ['--port', port] });
  await served.addUser({ user: 'clerk', name: 'Accounts clerk', roles: ['clerk'], subject: 'known' });
});
afterAll(() => issuer.stop());

async function signOn(subject: string): Promise<Desk> {
  const desk = await Desk.open(url, [issuer.url]);
  await desk.visit('/tables/DOCT');
  await desk.choose('Use single sign-on');
  await desk.page.locator('[name=subject]').fill(subject);
  await desk.press('Enter');
  return desk;
}

it('comes back from the issuer to the screen asked for, of which Back shows nothing after signing out', async () => {
  const desk = await signOn('known');
  await desk.sees('Accounts clerk');
  await desk.sees('Payment voucher');
  expect(await desk.page.evaluate('document.cookie')).toBe('');

  await desk.choose('Sign out');
  await desk.page.waitForURL(`${url}/`);
  await desk.page.goBack();
  await desk.heading('Sign in to Fisc').waitFor();
  expect(desk.page.url()).toBe(`${url}/tables/DOCT`);
  expect(await desk.page.content()).not.toContain('Payment voucher');
});

it('tells a stranger what to ask for', async () => {
  const desk = await signOn('<b>new</b>');
  await desk.sees('Ask an admin to add you, with the subject "<b>new</b>".');
  expect(await desk.barriers()).toEqual([]);
});

it('hides the book when a sign-in ends, and gives back what was being typed', async () => {
  const desk = await signOn('known');
  await desk.choose('As of…');
  await desk.type('2026-02');
  await ok(served.as('admin').send('DELETE', '/v1/users/clerk/tokens'));
  await desk.sees('You have been signed out.');
  await desk.press('Escape', 'Escape');
  expect(await desk.row('Payment voucher').isVisible()).toBe(false);

  await desk.fill('Token', (await served.addUser({ user: 'clerk' })).token);
  await desk.press('Enter');
  expect(await desk.field('As of').inputValue()).toBe('2026-02');
});
