import type { FormField } from '@fisc/client';

/** What the short codes of the shipped types stand for, by the name of their field. */
const MEANINGS: Readonly<Record<string, Readonly<Record<string, string>> | undefined>> = {
  type: { UN: 'undelivered', DE: 'delivered', RV: 'revenue', RM: 'reimbursement', RF: 'refund' },
  'fields.travelType': {
    LOC: 'local',
    PCS: 'a move',
    TDT: 'one trip',
    TDL: 'limited open',
    TDU: 'unlimited open',
    TDO: 'unobligated',
  },
  'fields.mode': {
    B: 'business class',
    C: 'coach',
    F: 'first class',
    G: 'government car',
    L: 'leased car',
    P: 'private car',
    N: 'private plane',
    T: 'government plane',
    X: 'any',
  },
  'fields.purpose': {
    C: 'conference',
    E: 'entitlement',
    G: 'emergency',
    I: 'meeting',
    M: 'mission',
    O: 'other',
    P: 'speech',
    R: 'relocation',
    S: 'site visit',
    T: 'training',
  },
  'fields.perDiemCode': { A: 'actual', S: 'standard' },
  'fields.moveAuthority': {
    B: 'household goods, government bill of lading',
    C: 'household goods, other bill of lading',
    F: 'car shipment',
    G: 'fare paid by the government',
    H: 'fare paid by the government',
    I: 'own charge card',
    J: 'other transport',
    L: 'leased car',
    M: 'miscellaneous',
    P: 'per diem',
    Q: 'temporary quarters',
    R: 'real estate',
    U: 'house hunting',
    V: 'relocation tax allowance',
    W: 'withholding tax allowance',
    Z: 'other',
  },
  'fields.unitType': { S: 'semester', Q: 'quarter', C: 'clock hours', E: 'continuing education' },
  'fields.authorization': { A: 'authorized', D: 'denied', R: 'requested' },
  'fields.status': { O: 'open', C: 'closed' },
};

/** "RV revenue". An agency's field of the same name but with other values keeps its bare codes. */
export function choiceInWords({ name, choices = [] }: FormField, choice: string): string {
  const meanings = new Map(Object.entries(MEANINGS[name] ?? {}));
  const isShipped = name === 'type' || choices.join() === [...meanings.keys()].join();
  return isShipped && meanings.has(choice) ? `${choice} ${meanings.get(choice) ?? ''}` : choice;
}
