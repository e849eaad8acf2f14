import { readFileSync } from 'node:fs';
import type { AxeResults } from 'axe-core';
import type { Locator, Page } from 'playwright-core';
import type { Served } from '../support/served';
import { browser } from './chromium';

const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const MOST_TABS = 150;

/** The browser logs each refusal by the API, which a test may well mean to cause. */
const REFUSAL = /^Failed to load resource: the server responded with a status of 4\d\d.* \S+\/(v1|auth)\//;

type Name = string | RegExp;

// Every test is also a test that no page threw, broke its policy or asked another host for anything.
const faults: string[] = [];
afterEach(() => expect(faults.splice(0)).toEqual([]));

/** One user's browser. It has no mouse. */
export class Desk {
  private constructor(
    readonly page: Page,
    private readonly url: string,
  ) {}

  /** `others` are the origins, besides its own, that it may visit. */
  static async open(url: string, others: string[] = []): Promise<Desk> {
    const context = await (await browser()).newContext({ viewport: { width: 1280, height: 800 } });
    context.setDefaultTimeout(20_000);
    context.on('weberror', (event) => faults.push(String(event.error().stack)));
    context.on('console', (message) => {
      const text = `${message.text()} ${message.location().url}`;
      if (message.type() === 'error' && message.location().url.startsWith(url) && !REFUSAL.test(text))
        faults.push(text);
    });
    context.on('request', (request) => {
      if (![url, ...others].includes(new URL(request.url()).origin)) faults.push(`Asked for ${request.url()}`);
    });
    await context.addInitScript(`addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
      reportError(new Error(violatedDirective + ' refused ' + blockedURI)))`);
    return new Desk(await context.newPage(), url);
  }

  static async of(served: Served, user: string, path = '/'): Promise<Desk> {
    const desk = await Desk.open(served.url);
    await desk.visit(path);
    await desk.signIn(served.as(user).token);
    return desk;
  }

  async signIn(token: string): Promise<void> {
    await this.fill('Token', token);
    await this.press('Enter');
    await this.button('Sign out').waitFor();
  }

  async visit(path: string): Promise<void> {
    await this.page.goto(this.url + path);
    await this.settle();
  }

  /** Waits until the screen has all that it asked for. */
  async settle(): Promise<void> {
    await this.page.locator('h1:visible').first().waitFor();
    await this.page.locator('[aria-busy=true]:visible').first().waitFor({ state: 'detached' });
  }

  /** What the user can reach: the open dialog, if there is one. */
  private get front(): Locator {
    return this.page.locator('dialog[open]:visible, body:not(:has(dialog[open]))');
  }

  button = (name: Name) => this.front.getByRole('button', { name, exact: true }).first();
  link = (name: Name) => this.front.getByRole('link', { name, exact: true }).first();
  field = (name: string) => this.front.getByLabel(new RegExp(`^${name}( \\*)?$`)).first();
  heading = (name: Name) => this.page.getByRole('heading', { name, exact: true }).first();
  row = (text: Name) => this.page.getByRole('row').filter({ hasText: text }).first();
  /** Waits for the text, and fails if it never comes. */
  sees = (text: Name) => this.page.getByText(text).filter({ visible: true }).first().waitFor();

  type = (text: string) => this.page.keyboard.type(text);

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Fails if Tab and Shift-Tab do not lead there. */
  async tabTo(target: Locator): Promise<void> {
    const element = await target.elementHandle();
    for (let tabs = 0; tabs < MOST_TABS; tabs++) {
      const key = await element.evaluate((it) => {
        const focused = document.activeElement;
        if (it === focused) return null;
        return focused.compareDocumentPosition(it) & Node.DOCUMENT_POSITION_PRECEDING ? 'Shift+Tab' : 'Tab';
      });
      if (!key) return;
      await this.press(key);
    }
    throw new Error(`The keyboard does not reach ${target}`);
  }

  /** Presses a button, or follows a link. */
  async choose(target: Locator | string): Promise<void> {
    await this.tabTo(typeof target === 'string' ? this.button(target).or(this.link(target)).first() : target);
    await this.press('Enter');
  }

  async fill(field: string, text: string): Promise<void> {
    await this.tabTo(this.field(field));
    await this.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
  }

  /** Keys each text into the box with that label. A list takes the start of a choice, and a tick box a space. */
  async key(boxes: Record<string, string>): Promise<void> {
    for (const [label, text] of Object.entries(boxes)) {
      const box = this.field(label);
      await this.tabTo(box);
      if (await box.evaluate((it) => it.matches('select, [type=checkbox]'))) await this.type(text);
      else await this.page.keyboard.insertText(text);
    }
  }

  /** Gives a line to the command line. */
  async command(line: string): Promise<void> {
    await this.press('ControlOrMeta+k');
    await this.type(line);
    await this.press('Enter');
    await this.page.getByRole('dialog', { name: 'Command line' }).waitFor({ state: 'detached' });
  }

  /** Through the real clipboard, as from a spreadsheet. */
  async paste(rows: unknown[][]): Promise<void> {
    await this.page.context().grantPermissions(['clipboard-write', 'clipboard-read']);
    await this.page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      rows.map((row) => row.join('\t')).join('\r\n'),
    );
    await this.press('ControlOrMeta+v');
  }

  elements = () => this.page.locator('*').count();

  /** What axe finds serious or critical on the screen as it stands. */
  async barriers(): Promise<string[]> {
    await this.settle();
    if (!(await this.page.evaluate("'axe' in window"))) await this.page.evaluate(AXE);
    const { violations } = await this.page.evaluate<AxeResults>("axe.run({ resultTypes: ['violations'] })");
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  }
}
