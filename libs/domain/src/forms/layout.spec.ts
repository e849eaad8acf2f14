import { given } from '../../../../test/support/given';
import { kindOf } from '../kinds';
import { layoutOfForm } from './layout';

const withOwnCoding = given()
  .rows('DOCT')
  .filter((type) => type.reference !== 'required' && kindOf(type).lines);

it.each(withOwnCoding)('has a box for every part of the coding of a $code', (type) => {
  expect(layoutOfForm(type).line).toEqual(expect.arrayContaining([...kindOf(type).coding(type)]));
});
