import { bodyOfDraft, contentOf, draftOf, rowsOf, unreadable, withRows } from './draft';
import { retyped } from './keyed';
import { layoutOf } from './layout';
import { basisOf, driftOf, remeasured } from './modification';
import { notesOf } from './notes';
import { blankRows } from './rows';
import { carriedOver, differencesOf } from './stale';

const fields = (inputs) => Object.entries(inputs).map(([name, input]) => ({ name, input }));
const split = { name: 'split', input: 'list', fields: fields({ line: 'integer', percent: 'number' }) };
const order = {
  code: 'MO',
  header: [
    ...fields({ vendor: 'code', description: 'text', 'fields.begin': 'date' }),
    { name: 'items', input: 'list', fields: [...fields({ quantity: 'number' }), split] },
  ],
  line: fields({ amount: 'money', description: 'text' }),
};
const forms = { documents: [order, { header: fields({ invoice: 'text' }), line: fields({ boc: 'code' }) }] };

const lines = (...amounts) => amounts.map((amount, at) => ({ line: at + 1, amount }));
const standing = (...amounts) => basisOf({ lines: lines(...amounts) });

function opened(content, basis?) {
  const entry = { entry: 'MO-36-1', version: 1, messages: [], ...content };
  return draftOf(layoutOf(forms, order, content), contentOf(entry), { entry, basis });
}

const typeIn = (draft, at, typed, list = 'lines') =>
  withRows(draft, list, rowsOf(draft, list).with(at, retyped(rowsOf(draft, list)[at], typed)));
const added = (draft, typed) =>
  withRows(draft, 'lines', [
    ...draft.rows.lines,
    retyped(blankRows(draft.layout.lists[0], draft.rows.lines)[0], typed),
  ]);
const headed = (draft, typed) => ({ ...draft, header: retyped(draft.header, typed) });

describe('a save', () => {
  const content = {
    vendor: 'ACME',
    invoice: 'A-1',
    unheardOf: { at: 'all' },
    fields: { begin: '2026-01-05', end: '2026-01-09' },
    items: [{ quantity: '2.000', unit: 'EA', split: [{ line: 1, percent: '100' }] }],
    lines: [{ line: 4, amount: '5.00', org: '', boc: '2610' }],
  };

  it('sends back what it read', () => expect(bodyOfDraft(opened(content))).toEqual(content));

  it('changes what was typed, and keeps what the form does not show', () => {
    let draft = headed(opened(content), { vendor: '', 'fields.begin': '2026-01-06' });
    draft = typeIn(added(typeIn(draft, 0, { amount: '$1,200' }), {}), 0, { split: '4 60; 5 40' }, 'items');
    expect(bodyOfDraft(draft)).toEqual({
      ...content,
      vendor: undefined,
      fields: { begin: '2026-01-06', end: '2026-01-09' },
      items: [
        {
          ...content.items[0],
          split: [
            { line: 4, percent: '60' },
            { line: 5, percent: '40' },
          ],
        },
      ],
      lines: [{ line: 4, amount: '1200.00', org: '', boc: '2610' }],
    });
  });

  it("shows another type's field only if the entry holds it", () => {
    expect(opened(content).header.typed.invoice).toBe('A-1');
    expect(opened(content).rows.lines[0].typed.boc).toBe('2610');
    expect(opened({}).header.typed).not.toHaveProperty('invoice');
  });

  it('puts a refusal on the row that was sent, past one that was not', () => {
    const draft = added(added(opened({}), {}), { amount: '1,23' });
    const { rows } = notesOf(draft, { draft, faults: unreadable(draft) });
    expect([...rows]).toMatchObject([[draft.rows.lines[1].key, [{ field: 'amount' }]]]);
  });
});

describe('a modification', () => {
  const basis = standing('100.00', '50.00');
  const raised = typeIn(opened({ action: 'M' }, basis), 0, { amount: '120.10' });

  it('sends the differences of the lines that change', () => {
    expect(bodyOfDraft(added(raised, { amount: '7' })).lines).toEqual([
      { line: 1, amount: '20.10' },
      { line: 3, amount: '7.00' },
    ]);
    expect(bodyOfDraft(typeIn(raised, 1, { description: 'Pipe' })).lines[1]).toEqual({
      line: 2,
      amount: '0.00',
      description: 'Pipe',
    });
  });

  it('shows a saved difference as a new amount, and sends it back the same', () => {
    const content = { action: 'M', lines: [{ line: 2, amount: '-20.00' }] };
    expect(opened(content, basis).rows.lines.map(({ typed }) => typed.amount)).toEqual(['100.00', '30.00']);
    expect(bodyOfDraft(opened(content, basis))).toEqual(content);
  });

  it('minds only the lines that it changes', () => {
    expect(driftOf(raised.rows.lines, basis, standing('100.00', '60.00'))).toEqual([]);
    expect(driftOf(raised.rows.lines, basis, standing('90.00', '50.00'))).toEqual([
      { what: 'Line 1: Amount', was: '100.00', is: '90.00' },
    ]);
  });

  it.each([
    ['amounts', '30.10'],
    ['differences', '20.10'],
  ] as const)(
    'keeps its %s when the document has changed, and moves off a number that was taken',
    (keeping, amount) => {
      const latest = standing('90.00', '60.00', '1.00');
      const rows = remeasured(added(raised, { amount: '7' }).rows.lines, basis, latest, keeping);
      expect(bodyOfDraft({ ...withRows(raised, 'lines', rows), basis: latest }).lines).toEqual([
        { line: 1, amount },
        { line: 4, amount: '7.00' },
      ]);
    },
  );
});

describe('a stale draft', () => {
  const base = opened({ vendor: 'ACME', lines: lines('1.00', '2.00') });
  const theirs = opened({ vendor: 'BOLT', version: 2, lines: lines('1.00', '9.00', '3.00') });

  it('shows what the other user changed', () => {
    expect(differencesOf(base.entry, theirs.entry)).toEqual([
      { what: 'Vendor', was: 'ACME', is: 'BOLT' },
      { what: 'Line 2: Amount', was: '2.00', is: '9.00' },
      { what: 'Line 3: Amount', was: '', is: '3.00' },
    ]);
  });

  it('is carried over without undoing their changes', () => {
    const mine = added(typeIn(headed(base, { description: 'Mine' }), 0, { amount: '5' }), { amount: '4' });
    const merged = carriedOver(mine, theirs);
    expect(merged.entry.version).toBe(2);
    expect(bodyOfDraft(merged)).toEqual({
      vendor: 'BOLT',
      description: 'Mine',
      lines: lines('5.00', '9.00', '3.00', '4.00'),
    });
  });
});
