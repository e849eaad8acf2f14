import { fundAvailable } from '../checks/fund-years';
import { keepsReceived } from '../checks/items';
import { keepsMatch } from '../checks/match';
import { openItemChecks } from '../checks/open-items';
import { someVendor, realVendor } from '../checks/vendors';
import { SPENDING_CODING } from '../coding';
import { outstanding } from '../documents/document';
import { itemiseOrder, ORDERED_ITEM_FIELDS } from '../items/ordered';
import { commitment } from './commitment';
import type { Kind } from './kind';
import { TRAVEL_ORDER } from './travel';

/** An order: binds the agency to a vendor until it is billed. */
export const obligation: Kind = {
  name: 'obligation',
  types: [
    { code: 'MO', name: 'Order from a requisition', reference: 'required' },
    { code: 'M1', name: 'Order', reference: 'optional' },
    { code: 'M$', name: 'Miscellaneous obligation', reference: 'optional' },
    TRAVEL_ORDER,
  ],
  drawsOn: commitment,
  coding: () => SPENDING_CODING,
  lines: { holds: outstanding, account: () => ({ figure: 'obligated', rule: 'obligation' }) },
  takes: { header: ['vendor', 'receiverRequired', 'items'], item: ORDERED_ITEM_FIELDS },
  itemise: itemiseOrder,
  checks: [
    someVendor,
    realVendor,
    ...openItemChecks,
    keepsReceived,
    keepsMatch,
    fundAvailable({ obligates: () => true }),
  ],
};
