import { type Books, typeOf } from '../books';
import type { Document } from '../documents/document';
import { exceeds, plus, ZERO } from '../money';
import { present } from '../refusal';
import type { AssetOperation, Property } from './asset';

export type AssetDocument = Omit<Document, 'entered'>;

export function operationOf(books: Books, id: string): AssetOperation {
  return present(typeOf(books, id).operation, `the operation of ${id}`);
}

/** The threshold is that of the document's own day, so a later one moves nothing that stands. */
function bettered(property: Property, { header }: AssetDocument): Property {
  const { asset = {}, capitalThreshold } = header;
  const cost = plus(property.cost, asset.cost ?? ZERO);
  return {
    ...property,
    cost,
    salvage: plus(property.salvage, asset.salvage ?? ZERO),
    lifeMonths: asset.lifeMonths ?? property.lifeMonths,
    inService: property.inService ?? asset.inService ?? null,
    capitalised: property.capitalised || !exceeds(present(capitalThreshold, 'a threshold'), cost),
  };
}

function transferred(property: Property, { header: { asset = {} } }: AssetDocument): Property {
  const { division = property.division, org = property.org } = asset;
  const { custodian = property.custodian, location = property.location } = asset;
  return { ...property, division, org, custodian, location };
}

function disposed(property: Property, { header: { asset, date } }: AssetDocument): Property {
  return { ...property, status: 'disposed', disposed: date, proceeds: asset?.proceeds ?? ZERO };
}

const acquired = (property: Property, document: AssetDocument): Property =>
  transferred(bettered(property, document), document);

const OPERATIONS = { acquire: acquired, better: bettered, transfer: transferred, dispose: disposed };

/** Adds up an asset's live documents. So an M or X of any of them needs no rule for undoing it. */
export function propertyOf(books: Books, number: string, documents: readonly AssetDocument[]): Property | undefined {
  const [acquisition] = documents;
  const coding = acquisition?.lines[0]?.coding;
  if (!coding) return undefined;
  const { asset, description, date } = acquisition.header;
  const blank: Property = {
    number,
    status: 'active',
    description: asset?.description ?? description ?? null,
    serial: asset?.serial ?? null,
    custodian: null,
    location: null,
    ...coding,
    cost: ZERO,
    salvage: ZERO,
    lifeMonths: null,
    inService: null,
    capitalised: false,
    acquired: date,
    disposed: null,
    proceeds: ZERO,
    documents: documents.map(({ id }) => id),
  };
  return documents.reduce((property, each) => OPERATIONS[operationOf(books, each.id)](property, each), blank);
}
