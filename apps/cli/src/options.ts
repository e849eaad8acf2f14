import { InvalidArgumentError, Option, type Command } from 'commander';

/** Every flag has a variable: `--event-store` is FISC_EVENT_STORE. */
export function flag(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`FISC_${option.name().replaceAll('-', '_').toUpperCase()}`);
}

function portNumber(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('A port is from 0 to 65535.');
  return Number(text);
}

/** An empty host, as from an unset shell variable, would mean every address of the machine. */
export function notBlank(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It must not be blank.');
  return text;
}

/** The flags that say where a book is. */
export function withLocation(command: Command): Command {
  return command
    .addOption(
      flag('--data <folder>', "the folder of the book's SQLite file and key file").default('data').argParser(notBlank),
    )
    .addOption(flag('--database <url>', 'keep the book in PostgreSQL, not in SQLite').argParser(notBlank))
    .addOption(flag('--event-store <url>', 'keep the log in KurrentDB (kurrentdb:// or esdb://)').argParser(notBlank))
    .addOption(flag('--book <name>', 'which book').default('main'));
}

export function withAddress(command: Command): Command {
  return command
    .addOption(flag('--host <host>', 'the address to listen on').default('127.0.0.1').argParser(notBlank))
    .addOption(flag('--port <port>', 'the port to listen on').default(8080).argParser(portNumber));
}

/** For a command that may run beside a server. It takes the server's whole command line, and has no use for the rest. */
export function besideServer(command: Command): Command {
  for (const unused of ['host', 'port', 'log-level', 'public-url', 'oidc-issuer', 'oidc-client-id']) {
    command.addOption(new Option(`--${unused} <value>`).hideHelp());
  }
  return withLocation(command);
}

export function namesBook(command: Command): boolean {
  return ['data', 'book', 'database', 'eventStore'].some((name) => command.getOptionValueSource(name) === 'cli');
}

export function hash(text: string): string {
  if (!/^[0-9a-f]{64}$/i.test(text)) throw new InvalidArgumentError('A hash is 64 hexadecimal digits.');
  return text.toLowerCase();
}

/** The server to ask, if any. A book that is named on the command line wins over FISC_URL. */
export function serverUrl(command: Command): string | undefined {
  if (!namesBook(command)) return command.opts<{ url?: string }>().url;
  if (command.getOptionValueSource('url') !== 'cli') return undefined;
  return command.error('error: --url names a server and --data or --book a folder. Give one or the other.');
}
