import { Command, Option } from 'commander';
import type { Address } from '@fisc/api';
import type { Location } from '@fisc/engine';
import { REPORT_FORMATS, SHEET_FORMATS } from '@fisc/formats';
import type { ExportOptions } from './commands/export';
import type { ImportOptions } from './commands/import';
import type { RebuildOptions } from './commands/rebuild';
import type { ReportOptions } from './commands/report';
import type { ServeOptions } from './commands/serve';
import type { TableOptions } from './commands/table';
import type { VerifyOptions } from './commands/verify';
import { besideServer, flag, hash, namesBook, serverUrl, withAddress, withLocation } from './options';
import { signInOptions, withSignIn } from './sign-in-options';

// Each command is loaded when it is run, so that none waits for what only another needs.

export const program = new Command('fisc')
  .description('An event-sourced document lifecycle engine for public-sector accounting')
  .showHelpAfterError('Add --help for the commands and their flags.');

withSignIn(withAddress(withLocation(program.command('serve'))))
  .description('serve a book over HTTP, and make it if it is new')
  .addOption(flag('--log-level <level>', 'the least that is logged').choices(['info', 'warn', 'error']).default('info'))
  .addHelpText(
    'after',
    `
Variables:
  FISC_ADMIN_TOKEN         the token of a new book's user "admin"; else a random one is printed once
  FISC_KEY                 the key that encrypts TINs and bank accounts; else a file in the data folder
  FISC_OIDC_CLIENT_SECRET  the secret that goes with --oidc-client-id`,
  )
  .action(async (options: Omit<ServeOptions, 'signIn'>, command: Command) => {
    const signIn = signInOptions(command);
    await (await import('./commands/serve-on-thread.js')).serveOnThread({ ...options, signIn });
  });

withAddress(program.command('demo'))
  .description('serve a made-up agency with a year of activity, from a folder that is removed on exit')
  .action(async (address: Address, command: Command) => {
    const anyPort = command.getOptionValueSource('port') === 'default';
    await (await import('./commands/demo.js')).demo({ ...address, anyPort });
  });

besideServer(program.command('table'))
  .description("print a table, from a server or straight from a book's folder")
  .argument('<name>', 'its name or alias, such as ALLT or allotments')
  .argument('[column=value...]', 'only the rows that have these values')
  .addOption(flag('--url <url>', 'the server to ask, with the token in FISC_TOKEN'))
  .option('--as-of <moment>', 'as it stood at this position or ISO time')
  .addOption(
    new Option('--format <format>', 'how to write it')
      .choices(['table', ...Object.keys(SHEET_FORMATS)])
      .default('table'),
  )
  .addOption(new Option('--follow', 'go on to print each change; needs --url').conflicts('asOf'))
  .action(async (name: string, terms: string[], options: TableOptions, command: Command) => {
    const url = serverUrl(command);
    await (await import('./commands/table.js')).printTable(name, terms, { ...options, url });
  });

besideServer(program.command('report'))
  .description("print a report, from a server or straight from a book's folder; exits 1 if a tie point fails")
  .argument('<name>', 'trial-balance, sf133, tie-points, status-of-funds, treasury-file or aging')
  .addOption(flag('--url <url>', 'the server to ask, with the token in FISC_TOKEN'))
  .option('--period <period>', "the fiscal year through this period, such as 2026-P12; by default today's")
  .option('--bfy <year>', 'only the funds of this budget fiscal year')
  .option('--fund <fund>', 'only this fund')
  .option('--date <day>', 'for aging: the day at whose end it stands')
  .option('--as-of <moment>', 'as the book stood at this position or ISO time')
  .addOption(
    new Option('--format <format>', 'how to write it; txt is the Treasury file').choices([
      'table',
      'json',
      ...REPORT_FORMATS,
    ]),
  )
  .action(async (name: string, options: ReportOptions, command: Command) => {
    const url = serverUrl(command);
    await (await import('./commands/report.js')).printReport(name, { ...options, url });
  });

program
  .command('import')
  .description('load a file of documents or reference rows; exits 1 if any row has a problem')
  .argument('<file>', "a spreadsheet (CSV, TSV or xlsx), or a feeder system's file")
  .addOption(flag('--url <url>', 'the server to load it into, with the token in FISC_TOKEN'))
  .option('--check', 'load nothing, and print what was read as a JSON array; needs no book')
  .option('--into <table>', 'documents (the default), or a reference table such as VEND')
  .option('--then <verb>', 'edit, schedule or run each new entry; otherwise it is only saved')
  .option('--format <format>', 'where the bytes do not tell')
  .option('--map <file>', "JSON that gives other people's column names, and constant values")
  .option('--date-format <order>', 'mdy, dmy or ymd, where a column could be read either way')
  .option('--decimal <mark>', 'point or comma, likewise')
  .option('--encoding <name>', 'where the bytes do not tell')
  .option('--sheet <name>', 'which sheet of a workbook')
  .action(async (file: string, options: ImportOptions) =>
    (await import('./commands/import.js')).importFile(file, options),
  );

besideServer(program.command('verify'))
  .description("test a log's chain, replay it, and compare every table of its book; exits 1 at the first fault")
  .option('--file <export>', 'verify an export; with a book too, that it is the start of its log')
  .option('--head <hash>', 'a head noted earlier, which must be in the chain', hash)
  .action(async (options: VerifyOptions, command: Command) =>
    (await import('./commands/verify.js')).verify({ ...options, namesBook: namesBook(command) }),
  );

besideServer(program.command('rebuild'))
  .description("build a stopped book's tables again from its log, or make a new book from a log")
  .option('--file <export>', 'make the book from this export')
  .addOption(new Option('--into <folder>', "make a new book there from this one's log").conflicts('file'))
  .option('--until <moment>', 'stop at this position or ISO time')
  .action(async (options: RebuildOptions) => (await import('./commands/rebuild.js')).rebuild(options));

besideServer(program.command('export'))
  .description('write the log, as the exact lines that were hashed')
  .option('--file <export>', 'write to this file, not to standard output')
  .action(async (options: ExportOptions) => (await import('./commands/export.js')).exportLog(options));

besideServer(program.command('backup'))
  .description('copy a book as it stands at one moment, while it is being served')
  .argument('<folder>', 'where to put the copy, which `fisc serve --data` can open')
  .action(async (folder: string, location: Location) =>
    (await import('./commands/backup.js')).backup(folder, location),
  );

besideServer(program.command('history'))
  .description('tell who did what to a document and when, with what each save changed')
  .argument('<document>', 'its ID, such as PV-36-1001')
  .action(async (id: string, location: Location) => (await import('./commands/history.js')).history(id, location));
