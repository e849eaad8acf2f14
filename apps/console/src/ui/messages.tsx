import type { Message } from '@fisc/client';
import type { ReactNode } from 'react';
import { Callout } from './callout';
import { severityInWords } from './labels';

const MOST_SHOWN = 20;

/** What the check found. */
export function Messages({ of }: { of: readonly Message[] }): ReactNode {
  return (
    <>
      {of.slice(0, MOST_SHOWN).map((message, at) => (
        <Callout key={at} tone={message.severity === 'error' ? 'bad' : message.overridden ? 'plain' : 'warn'}>
          <b>{severityInWords(message)}.</b> {message.text} <span className="code quiet">{message.code}</span>
        </Callout>
      ))}
      {of.length > MOST_SHOWN && <Callout tone="plain">And {of.length - MOST_SHOWN} more.</Callout>}
    </>
  );
}
