import { withParameters, type Parameters } from './location';

/** Where each thing is shown. An ID has only characters that a path may hold. */
export const paths = {
  suspense: (filters: Parameters = {}) => withParameters('/suspense', filters),
  approvals: (entry?: string) => withParameters('/approvals', { entry }),
  entry: (entry: string) => `/entries/${entry}`,
  /** `code` picks the type; `ref` draws on a document; `id` and `action` (M or X) change one. */
  newEntry: (start: Parameters = {}) => withParameters('/new', start),
  document: (id: string) => `/documents/${id}`,
  /** As much of a coding as is wanted. */
  budget: (coding: Parameters = {}) => withParameters('/budget', coding),
  payments: (view?: 'runs') => withParameters('/payments', { view }),
  run: (run: string) => `/payments/${run}`,
  table: (name: string, filters: Parameters = {}) => withParameters(`/tables/${name}`, filters),
};
