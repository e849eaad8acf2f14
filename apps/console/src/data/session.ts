import type { DocumentForm, FiscClient, Forms, Role, TableDescription, User } from '@fisc/client';
import { createContext, use } from 'react';
import { useMoment } from './location';
import { holds } from './verbs';

/** Who is signed in, and what their book has. */
export interface Session {
  readonly client: FiscClient;
  readonly user: User;
  readonly forms: Forms;
  readonly tables: readonly TableDescription[];
  readonly signOut: () => void;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('Nobody is signed in.');
  return session;
}

/** Whether to offer a command that takes one of these roles. The past takes none. */
export function useMay(...roles: Role[]): boolean {
  const [{ user }, asOf] = [useSession(), useMoment()];
  return asOf === undefined && holds(user, ...roles);
}

export function useTable(name: string): TableDescription | undefined {
  return useSession().tables.find((table) => table.name === name.toUpperCase() || table.alias === name.toLowerCase());
}

/** The type with this code, or of the document or entry with this ID. */
export const typeOf = ({ documents }: Forms, id: string): DocumentForm | undefined =>
  documents.find(({ code }) => code === id.slice(0, 2).toUpperCase());

export const useType = (id: string): DocumentForm | undefined => typeOf(useSession().forms, id);
