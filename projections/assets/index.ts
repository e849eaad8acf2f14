import { gainOn, isPostingEvent, minus, plus, present, type Asset, type EventOf } from '@fisc/domain';
import type { Projection, RowReader, Rows } from '../projection';
import {
  boolean,
  choice,
  code,
  coding,
  date,
  defineTable,
  hidden,
  integer,
  INTERNAL,
  json,
  money,
  optional,
  text,
} from '../table';

export const ASSETS = defineTable({
  name: 'FASM',
  alias: 'assets',
  about:
    'Fixed assets, with the division and org that have them now. One that is disposed of keeps its last figures, ' +
    'and has a `gain`, which is negative for a loss.',
  key: ['number'],
  columns: {
    number: code,
    description: optional(text),
    status: choice<Asset['status']>(),
    cost: money,
    depreciation: money,
    bookValue: money,
    capitalised: boolean,
    custodian: optional(text),
    location: optional(text),
    serial: optional(text),
    ...coding,
    salvage: money,
    lifeMonths: optional(integer),
    inService: optional(date),
    depreciatedThrough: optional(code),
    acquired: date,
    disposed: optional(date),
    proceeds: money,
    gain: optional(money),
    documents: json<Asset['documents']>(),
    booked: hidden(json<Asset['booked']>()),
  },
  weigh: (row) => row.documents.length,
});

export const ASSET_CHANGES = defineTable({
  name: 'FACH',
  alias: 'asset-changes',
  about: "The asset of each posting in turn, from which a period's close learns what changed while it worked.",
  key: ['sequence'],
  columns: { sequence: integer, number: code },
  readers: INTERNAL,
});

const ASSET_CHANGE_COUNT = defineTable({
  name: 'FACC',
  alias: 'asset-change-count',
  about: 'One row: the last sequence number in FACH.',
  key: ['one'],
  columns: { one: integer, count: integer },
  readers: INTERNAL,
});

export const assetChangeCount = (rows: RowReader): number => rows.get(ASSET_CHANGE_COUNT, { one: 1 })?.count ?? 0;

function register(rows: Rows, number: string, asset: Asset | null): void {
  if (asset) {
    const gain = asset.status === 'disposed' ? gainOn(asset) : null;
    rows.put(ASSETS, { ...asset, bookValue: minus(asset.cost, asset.depreciation), gain });
  } else rows.remove(ASSETS, { number });
  const count = assetChangeCount(rows) + 1;
  rows.put(ASSET_CHANGE_COUNT, { one: 1, count });
  rows.add(ASSET_CHANGES, { sequence: count, number });
}

function charge(rows: Rows, { period, assets }: EventOf<'AssetsDepreciated'>['data']): void {
  // All are read before any is required, so that a remote store is asked once.
  const standing = assets.map(({ number }) => rows.get(ASSETS, { number }));
  for (const [at, { number, amount }] of assets.entries()) {
    const row = present(standing[at], `asset ${number}`);
    const through = row.depreciatedThrough ?? period;
    rows.put(ASSETS, {
      ...row,
      depreciation: plus(row.depreciation, amount),
      bookValue: minus(row.bookValue, amount),
      depreciatedThrough: through > period ? through : period,
    });
  }
}

export const assets: Projection = {
  version: 1,
  tables: [ASSETS, ASSET_CHANGES, ASSET_CHANGE_COUNT],
  apply({ event, rows }) {
    if (event.type === 'AssetsDepreciated') charge(rows, event.data);
    else if (isPostingEvent(event) && event.data.asset) register(rows, event.data.asset.number, event.data.asset.after);
  },
};
