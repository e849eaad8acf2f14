import type { ComponentProps, ReactNode } from 'react';
import { useMay } from '../../data/session';
import { VERBS, type Verb } from '../../data/verbs';
import { Button } from '../../ui/button';
import { verbInWords } from '../../ui/labels';

/** Nothing, for a user who may not give the verb. */
export function VerbButton({ verb, ...button }: { verb: Verb } & ComponentProps<typeof Button>): ReactNode {
  if (!useMay(...VERBS[verb].roles)) return null;
  return (
    <Button tone={verb === 'delete' ? 'danger' : undefined} {...button}>
      {verbInWords(verb)}
    </Button>
  );
}
