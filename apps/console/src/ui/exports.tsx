import type { ReactNode } from 'react';
import { withParameters, type Parameters } from '../data/location';

const TABULAR = { csv: 'Export CSV', xlsx: 'Export Excel' };

interface Props {
  readonly path: string;
  readonly parameters: Parameters;
  /** The words for each format that it has besides. */
  readonly more?: Readonly<Record<string, string>>;
}

/** Links that save a table or a report as a file. */
export function Exports({ path, parameters, more }: Props): ReactNode {
  return Object.entries({ ...more, ...TABULAR }).map(([format, says]) => (
    <a key={format} className="button" download href={withParameters(path, { ...parameters, format })}>
      {says}
    </a>
  ));
}
