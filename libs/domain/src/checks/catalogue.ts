type Row = readonly [severity: 'error' | 'overridable' | 'warning' | 'by control', cause: string, remedy: string];

/** Every message that a check can give. Table ERRG shows this to users. */
export const CATALOGUE = {
  REQUIRED: ['error', 'A field that this entry needs is missing.', 'Fill in the field that the message names.'],
  UNKNOWN_CODE: [
    'error',
    'A code is not in its reference table. Leading zeros count.',
    'Correct the code, or ask an admin to add it.',
  ],
  INACTIVE_CODE: [
    'error',
    'A code is inactive, so it takes no new spending.',
    'Use another code, or ask an admin to make it active.',
  ],
  NO_LINES: ['error', 'A new document has no lines.', 'Add at least one line.'],
  DUPLICATE_LINE: ['error', 'Two lines, or two items, have one number.', 'Give each its own number.'],
  TOTAL_MISMATCH: [
    'error',
    "The total differs from the sum of the lines, or a line's amount from that of its items.",
    'Correct either.',
  ],
  NOT_BALANCED: [
    'error',
    "The document type only moves money, and the lines do not add up to zero; or a split does not add up to 100. Of a journal voucher's memorandum accounts, it is a warning.",
    'Make the increases equal the decreases, or correct the percentages.',
  ],
  NEGATIVE_AMOUNT: [
    'error',
    'A requisition, order or bill line, what has been used of it, or an item would stand below zero.',
    'Lower it by less, or cancel its credit memos first.',
  ],
  FUTURE_DATE: [
    'error',
    'The date is after today, or the period has not begun.',
    'Correct it, or schedule the entry to run on that day.',
  ],
  PERIOD_CLOSED: ['error', 'The period is closed.', 'Give an open period, or ask a controller to reopen it.'],
  BEFORE_ORIGINAL: [
    'error',
    'A change is dated before its document, or a void before its payment.',
    'Date it on or after the original.',
  ],
  OUTSIDE_DIVISION: [
    'error',
    'A line, payment, order or asset is in a division whose money the last user to save the entry may not spend.',
    'Correct the coding, or have a clerk of that division save the entry.',
  ],
  DOCUMENT_EXISTS: [
    'error',
    'A document with this ID is already accepted.',
    'Use action M to change it, or enter this under another ID.',
  ],
  DOCUMENT_NOT_FOUND: [
    'error',
    'The document to modify or cancel is absent, cancelled or reversed.',
    'Check the ID, or use action E for a new document.',
  ],
  REFERENCE_REQUIRED: ['error', 'A line does not name the line that it draws on.', 'Give ref and refLine.'],
  REFERENCE_INVALID: [
    'error',
    'A reference names no live line or item of the right kind, or the type allows none.',
    'Correct the reference, or run the referenced document first.',
  ],
  REFERENCE_CLOSED: [
    'error',
    "Another document's final reference has closed the line.",
    'Modify that document so that it is not final, or use a new line.',
  ],
  CODING_MISMATCH: [
    'error',
    "The coding differs from the referenced line's, or from that of the line being modified.",
    'Leave the coding out. To recode a line, lower it and add a new one.',
  ],
  VENDOR_MISMATCH: [
    'error',
    "The vendor is not the referenced document's, or not that of the document being changed.",
    "Correct the vendor. To change a document's vendor, cancel it and enter it again.",
  ],
  MISC_VENDOR: ['error', 'A miscellaneous vendor cannot be ordered from or paid.', 'Name the real vendor.'],
  BELOW_USED: [
    'error',
    'A line would be lowered to less than has been used of it, or an item to less than has been received.',
    'Lower it by less, or first lower the documents that reference it.',
  ],
  REFERENCED: [
    'error',
    'A live document references the one to be cancelled.',
    'Cancel those first. Table DXRF lists them.',
  ],
  ALREADY_PAID: [
    'error',
    'A paid voucher, or a void, cannot be changed.',
    'Void the payment with a CX, or enter a credit memo.',
  ],
  FUND_NOT_AVAILABLE: [
    'error',
    "The fund's year has not begun, or it has expired and takes no new obligations.",
    'Charge a fund that is available in that year.',
  ],
  OVER_TOLERANCE: [
    'overridable',
    'An order line would be billed for more than its amount and the tolerance.',
    'Lower the bill, raise the order, or ask a controller to override.',
  ],
  DUPLICATE_INVOICE: [
    'overridable',
    "Another live voucher or disbursement bears this vendor's invoice.",
    'Make sure that it is not billed twice; then ask a controller to override.',
  ],
  BATCH_OUT_OF_BALANCE: [
    'error',
    "The batch's entries do not match the count and total on its ticket.",
    'Finish or correct the entries, or correct the ticket.',
  ],
  UPWARD_ADJUSTMENT: [
    'overridable',
    'It raises the spending of an expired fund.',
    'Charge a current fund, or ask a controller to override.',
  ],
  NEGATIVE_BALANCE: [
    'overridable',
    'A credit would leave an allotment with less than nothing obligated, expended or reimbursed, a source with less than no revenue, or a project with more than its ceiling to spend.',
    'Credit the coding that was charged, or ask a controller to override.',
  ],
  NO_BUDGET_LINE: [
    'error',
    'It draws on a controlled budget row that no budget document has named.',
    'Correct the coding, or budget that row first.',
  ],
  INSUFFICIENT_FUNDS: [
    'by control',
    'It takes more than a budget row has available.',
    'Lower the amount, or raise the budget at the level that the message names.',
  ],
  OVER_DISTRIBUTED: [
    'by control',
    'A budget row would have handed down more than it has.',
    'Hand down less, or raise the budget at the level that the message names.',
  ],
  NOT_RECEIVED: [
    'overridable',
    'An order that requires receivers would be billed for more than has arrived, or would stop requiring them.',
    'Enter the receiver, lower the bill, or ask a controller to override.',
  ],
  OUT_OF_STOCK: ['error', 'It draws more of a stock than the warehouse has left.', 'Draw less, or wait for more.'],
  PAST_LIMIT: [
    'error',
    'An item comes to more than an amount may be, or a document has too many items.',
    'Correct the quantity or the unit cost, or use a new document.',
  ],
  OVER_COLLECTED: [
    'error',
    'More would be collected or written off than a bill line has outstanding.',
    'Lower it or raise the bill. Record an overpayment on a line with its own coding.',
  ],
  STILL_OUTSTANDING: [
    'warning',
    'A line is marked final and leaves part of a bill unpaid. That part is still owed.',
    'Collect the rest, or write it off with a WR.',
  ],
  CONTROL_ACCOUNT: [
    'error',
    'A journal voucher names an account that must agree with a table. ACCT says which do.',
    'Enter or change the document behind the balance instead.',
  ],
  RETURNED: ['error', 'An approver sent the entry back.', "Deal with the approver's reason, and save the entry."],
  OVER_CEILING: [
    'overridable',
    "It takes a project's commitments, obligations and expense past its ceiling.",
    'Lower it, ask an admin to raise the ceiling, or ask a controller to override.',
  ],
  PROJECT_ENDED: [
    'overridable',
    "It raises a project's spending on a day after its end, or before its start.",
    'Charge another project, or ask a controller to override.',
  ],
  DUPLICATE_ASSET: [
    'error',
    'An asset with this number is in FASM, even if it has been disposed of.',
    'Give another number, or use a betterment to add to that asset.',
  ],
  LINES_IGNORED: [
    'warning',
    'A line has an amount, and this kind of document posts none.',
    'Remove the lines. If money should move, enter it on another type of document.',
  ],
  SALVAGE_OVER_COST: ['error', "An asset's salvage value would be above its cost.", 'Lower the salvage value.'],
} as const satisfies Record<string, Row>;

export type MessageCode = keyof typeof CATALOGUE;
