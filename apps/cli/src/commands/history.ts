import { narrator, parseDocumentId, type BookEvent, type Happening } from '@fisc/domain';
import { inspecting, type Location } from '@fisc/engine';
import type { Recorded } from '@fisc/event-log';
import { escaped } from '../escaped';
import { print } from '../print';

function paragraphOf({ position, at, user, entry, summary, details }: Happening): string {
  const heading = [`#${position}`, `${at.slice(0, 10)} ${at.slice(11, 19)} UTC`, user, entry].filter(Boolean);
  const lines = [heading.join('  '), `  ${summary}`, ...details.map((detail) => `    ${detail}`)];
  return `${lines.map(escaped).join('\n')}\n\n`;
}

async function* paragraphs(batches: AsyncIterable<Recorded[]>): AsyncIterable<string> {
  const tell = narrator();
  for await (const records of batches) {
    for (const { line } of records) yield paragraphOf(tell(JSON.parse(line) as BookEvent));
  }
}

export async function history(document: string, location: Location): Promise<void> {
  const id = parseDocumentId(document);
  if (id === undefined) {
    throw new Error(`${JSON.stringify(document)} is not a document ID. Give one like PV-36-1001, without a batch.`);
  }
  await inspecting(location, async ({ log }) => {
    if (!(await log.mentions(id))) throw new Error(`No entry has ever had the ID ${id}.`);
    await print(paragraphs(log.ofDocument(id)));
  });
}
