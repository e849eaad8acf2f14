import type { ReactNode } from 'react';
import { dismiss, useNotices } from '../data/notices';
import { Button } from './button';
import { Callout } from './callout';

export function Notices(): ReactNode {
  return (
    <div className="notices" role="status">
      {useNotices().map(({ id, text, tone }) => (
        <Callout key={id} tone={tone}>
          <span>{text}</span>
          {tone === 'bad' && <Button onClick={() => dismiss(id)}>Dismiss</Button>}
        </Callout>
      ))}
    </div>
  );
}
