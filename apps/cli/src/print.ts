import { errorCode } from '@fisc/sql';

/**
 * Writes to standard output, and says whether all of it was taken. A reader such as `head` closes the pipe when it has
 * had enough, which is no fault.
 */
export async function print(chunks: AsyncIterable<string | Buffer> | Iterable<string>): Promise<boolean> {
  const { stdout } = process;
  // Each write is told of its own error.
  stdout.on('error', () => undefined);
  for await (const chunk of chunks) {
    const error = await new Promise<Error | null | undefined>((resolve) => stdout.write(chunk, resolve));
    if (error && errorCode(error) === 'EPIPE') return false;
    if (error) throw error;
  }
  return true;
}
