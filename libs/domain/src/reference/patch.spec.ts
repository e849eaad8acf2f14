import { withSecretsMasked } from './patch';

it("masks a TIN and a bank's account, and not a declared field named account", () =>
  expect(
    withSecretsMasked({ tin: '000111222', bank: { account: '99887766' }, fields: { account: 'WATER-12' } }),
  ).toEqual({
    tin: '*****1222',
    bank: { account: '*****7766' },
    fields: { account: 'WATER-12' },
  }));

it('masks a company ID only in the ACH settings', () => {
  expect(withSecretsMasked({ ach: { companyId: '1000479000' }, fields: { companyId: 'ACME-EAST' } })).toEqual({
    ach: { companyId: '*****9000' },
    fields: { companyId: 'ACME-EAST' },
  });
});
