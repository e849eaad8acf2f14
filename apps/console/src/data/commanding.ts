import type { FetchedFile, FiscClient } from '@fisc/client';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { readAgain, SCOPES } from './cache';
import { notify } from './notices';
import { useSession } from './session';

export type Command<Given, Answer = unknown> = UseMutationResult<Answer, Error, Given>;

interface CommandOptions<Given, Answer> {
  /** Called on success. Any text that it gives is shown as a notice. */
  readonly onDone?: (answer: Answer, given: Given) => unknown;
  /** For a form that shows the refusal itself. Otherwise it becomes a notice. */
  readonly isQuiet?: boolean;
}

/** Gives a command, and reads everything on the screen again, whether or not it was refused. */
export function useCommand<Given = void, Answer = unknown>(
  give: (client: FiscClient, given: Given) => Promise<Answer>,
  { onDone, isQuiet }: CommandOptions<Given, Answer> = {},
): Command<Given, Answer> {
  const { client } = useSession();
  return useMutation({
    mutationFn: (given: Given) => give(client, given),
    onSuccess(answer, given) {
      const text = onDone?.(answer, given);
      if (typeof text === 'string') notify(text);
    },
    onError(error) {
      if (!isQuiet) notify(error.message, 'bad');
    },
    onSettled() {
      void readAgain(SCOPES.live, SCOPES.catalogue);
    },
  });
}

const MILLISECONDS_TO_SAVE = 60_000;

/** Hands a file to the browser, under the name that the server gave it. */
export async function saveFile({ body, headers }: FetchedFile): Promise<void> {
  const link = document.createElement('a');
  link.download = /filename="([^"]+)"/.exec(headers.get('content-disposition') ?? '')?.[1] ?? 'download';
  link.href = URL.createObjectURL(await new Response(body, { headers }).blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), MILLISECONDS_TO_SAVE);
}
