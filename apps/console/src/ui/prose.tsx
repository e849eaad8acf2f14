import type { ReactNode } from 'react';

/** A declaration's own words, in which names stand between backticks. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split('`').map((part, at) =>
    at % 2 === 0 ? (
      part
    ) : (
      <span key={at} className="code">
        {part}
      </span>
    ),
  );
}
