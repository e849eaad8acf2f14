import type { Day, Period } from '../calendar';
import type { Coding } from '../coding';
import { minus, ZERO, type Money } from '../money';

/** What a type of kind `asset` does to one. */
export const ASSET_OPERATIONS = ['acquire', 'better', 'transfer', 'dispose'] as const;
export type AssetOperation = (typeof ASSET_OPERATIONS)[number];

/** What one document says of an asset. On an M the amounts are differences, and the rest replace. */
export interface AssetParticulars {
  readonly number?: string;
  /** On a betterment, what it adds. So is `salvage`. */
  readonly cost?: Money;
  readonly salvage?: Money;
  /** The whole life, from `inService`. */
  readonly lifeMonths?: number;
  readonly inService?: Day;
  readonly description?: string;
  readonly serial?: string;
  readonly division?: string;
  readonly org?: string;
  readonly custodian?: string;
  readonly location?: string;
  readonly proceeds?: Money;
  /** How it was disposed of, and on what authority. */
  readonly method?: string;
  readonly authority?: string;
}
export type AssetField = keyof AssetParticulars;

export const ASSET_AMOUNTS = ['cost', 'salvage', 'proceeds'] as const;

/** The fields that each operation sets, in a form's order. */
export const ASSET_FIELDS: Readonly<Record<AssetOperation, readonly AssetField[]>> = {
  acquire: [
    ...(['number', 'description', 'cost', 'salvage', 'lifeMonths', 'inService'] as const),
    ...(['serial', 'custodian', 'org', 'location'] as const),
  ],
  better: ['number', 'description', 'cost', 'salvage', 'lifeMonths', 'inService'],
  transfer: ['number', 'division', 'org', 'custodian', 'location'],
  dispose: ['number', 'proceeds', 'method', 'authority'],
};

/** What an asset's live documents add up to. Its `division` and `org` are those that have it now. */
export interface Property extends Omit<Coding, 'project'> {
  readonly number: string;
  readonly status: 'active' | 'disposed';
  readonly description: string | null;
  readonly serial: string | null;
  readonly custodian: string | null;
  readonly location: string | null;
  readonly cost: Money;
  readonly salvage: Money;
  readonly lifeMonths: number | null;
  readonly inService: Day | null;
  readonly capitalised: boolean;
  readonly acquired: Day;
  readonly disposed: Day | null;
  readonly proceeds: Money;
  /** In the order of their acceptance, so the acquisition is first. */
  readonly documents: readonly string[];
}

/** A property, with what the ledger has made of it. */
export interface Asset extends Property {
  readonly depreciation: Money;
  /** The latest period that has charged any. */
  readonly depreciatedThrough: Period | null;
  /** The cost that was capitalised in each fiscal year. */
  readonly booked: Readonly<Record<number, Money>>;
}

export interface AssetRegister {
  asset(number: string): Asset | undefined;
}

/** An asset that is not capitalised was expensed when it was bought, so the ledger carries none of it. */
export const capitalCost = (asset?: Pick<Property, 'capitalised' | 'cost'>): Money =>
  asset?.capitalised ? asset.cost : ZERO;

/** A loss is negative. */
export const gainOn = (asset: Asset): Money => minus(asset.proceeds, minus(capitalCost(asset), asset.depreciation));
