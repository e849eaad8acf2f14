import type { ReactNode } from 'react';
import { FormDialog } from '../../ui/dialog';
import { Opener } from '../../ui/opener';

/** It asks first: unsaved work is the one thing here that cannot be brought back. */
export function Discard({ onDiscard }: { onDiscard: () => void }): ReactNode {
  return (
    <Opener says="Discard changes">
      {(close) => (
        <FormDialog title="Discard your changes?" verb="Discard" onSubmit={onDiscard} onClose={close}>
          <p>What you have typed since the last save will be gone.</p>
        </FormDialog>
      )}
    </Opener>
  );
}
