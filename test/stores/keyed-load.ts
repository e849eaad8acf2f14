import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { order, type Served } from '../support/served';
import { until } from '../support/until';

const CLERKS = 8;

export const dollars = (cents: number) => `${Math.trunc(cents / 100)}.${String(cents % 100).padStart(2, '0')}`;

/** One request: an order for each amount. No amount is ever used twice, so it tells which order a row came from. */
type Amounts = number[];

/** Clerks who enter orders without a pause, and repeat under the same key whatever gets no answer. */
export class KeyedLoad {
  /** The document that each amount was acknowledged as. */
  readonly acknowledged = new Map<number, string>();
  readonly unanswered: Amounts[] = [];
  private issued = 0;
  private isRunning = false;

  constructor(private readonly served: Served) {}

  /** Calls `disturb` at a random moment, once the load is flowing, and ends the load after it. */
  async around(disturb: () => Promise<unknown>): Promise<void> {
    this.isRunning = true;
    const disturbing = async () => {
      await this.progress();
      await sleep(randomInt(400));
      await disturb();
    };
    const parts = [disturbing(), ...Array.from({ length: CLERKS }, () => this.work())];
    await Promise.all(parts.map((part) => part.finally(() => (this.isRunning = false))));
  }

  /** Resolves when one more request has been acknowledged. */
  async progress(): Promise<void> {
    const { size } = this.acknowledged;
    await until(() => !this.isRunning || this.acknowledged.size > size);
  }

  /** Repeats what is still unanswered, and enters nothing new. */
  async finish(): Promise<void> {
    while (this.unanswered.length > 0) await this.send(this.unanswered.shift());
  }

  private async work(): Promise<void> {
    while (this.isRunning) {
      // The larger bulks take several commits, so that some are cut off in the middle.
      const length = randomInt(12) > 0 ? 1 : randomInt(2, randomInt(4) > 0 ? 30 : 1_000);
      await this.send(this.unanswered.shift() ?? Array.from({ length }, () => ++this.issued));
    }
  }

  private async send(amounts: Amounts): Promise<void> {
    // The book numbers them. With an ID of its own, a second entry would be refused even if keys did not work.
    const forms = amounts.map((cents) => order('M1-10-K#', dollars(cents)));
    const [path, body] =
      forms.length === 1
        ? ['/v1/suspense?then=run', forms[0]]
        : ['/v1/bulk', forms.map((form) => ({ verb: 'new', body: form, then: 'run' }))];
    const key = { 'idempotency-key': `from-${amounts[0]}` };
    const answer = await this.served
      .as('clerk')
      .post(path, body, key)
      .catch(() => undefined);
    if (answer === undefined || answer.status === 503) {
      this.unanswered.push(amounts);
      return sleep(25);
    }
    const results = answer.body.results ?? [answer.body];
    expect(results).toMatchObject(amounts.map(() => ({ status: 'ACCPT' })));
    amounts.forEach((cents, at) => this.acknowledged.set(cents, results[at].entry));
  }
}
