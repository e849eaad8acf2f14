import { postsNoAmounts } from '../checks/no-lines';
import type { Kind } from './kind';
import { ACCIDENT_CLAIM, EDUCATION_COURSE } from './personnel';

/** A form that moves no money: its type's declared fields, with approvals and a history. */
export const record: Kind = {
  name: 'record',
  types: [EDUCATION_COURSE, ACCIDENT_CLAIM],
  coding: () => [],
  takes: { header: ['vendor'] },
  checks: [postsNoAmounts],
};
