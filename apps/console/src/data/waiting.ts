import type { TableRow } from '@fisc/client';
import { readRows, useRead, type Reading, type Rows } from './reading';
import { useSession } from './session';
import { divisionAwaited, reaches } from './verbs';

/** What waits for the user's levels in their divisions, the longest waiting first. Nobody approves their own entry. */
export function useWaiting(): Reading<Rows<TableRow<'SUSF'>>> {
  const me = useSession().user;
  const { user, approvalLevels, divisions } = me;
  return useRead(['waiting', user, approvalLevels, divisions], async (client, at) => {
    const levels = await Promise.all(
      approvalLevels.map((level) => readRows(client, 'SUSF', { filters: { status: `PEND${level}` }, ...at })),
    );
    const rows = levels
      .flatMap((level) => level.rows)
      .filter((row) => row.createdBy !== user && reaches(me, divisionAwaited(row)))
      .sort((a, b) => a.updatedAt.localeCompare(b.updatedAt));
    return { rows, isCut: levels.some((level) => level.isCut) };
  });
}
