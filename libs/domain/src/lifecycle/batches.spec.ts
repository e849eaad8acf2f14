import { act, by, create, decided, given, orderForm } from '../../../../test/support/given';
import { ticketBatch } from './batches';

const ticket = (count, total) =>
  by(
    'clerk',
    decided((stage) => ticketBatch(stage, 'M1-36-B', { count, total })),
  );
const member = (number, amount) => create(orderForm(amount, { id: `M1-36-${number}`, batch: 'B' }));
const run = (number) => act('run', `M1-36-${number}~B`);

it('leaves deleted entries out of the tally, and takes a total of either sign', () => {
  given(ticket(1, '-1.00'), member(1, '1.00'), member(2, '2.00'))
    .when(run(1))
    .thenMessages('BATCH_OUT_OF_BALANCE')
    .when(act('delete', 'M1-36-2~B'), run(1))
    .thenStatus('ACCPT');
});

it('spends the ticket on the first acceptance', () => {
  given(ticket(1, '1.00'), member(1, '1.00'), run(1)).when(member(2, '2.00'), run(2)).thenStatus('ACCPT');
});

it('leaves the total alone while a line has no amount', () => {
  given(ticket(1, '5.00'), member(1, undefined)).when(run(1)).thenMessages('REQUIRED');
});
