import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { Link as RouterLink } from 'wouter';
import { navigate, useSearch } from 'wouter/use-browser-location';

export type Parameters = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** A path with these parameters set. An undefined one is taken away. */
export function withParameters(path: string, parameters: Parameters): string {
  const url = new URL(path, location.origin);
  for (const [name, value] of Object.entries(parameters)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, String(value ?? ''));
  }
  return url.pathname + url.search;
}

/** A screen keeps its state in the address, so that it can be bookmarked, sent to somebody and gone back to. */
export function useParameters(): Readonly<Record<string, string | undefined>> {
  const search = useSearch();
  return useMemo(() => Object.fromEntries(new URLSearchParams(search)), [search]);
}

export function setParameters(parameters: Parameters, { replace = false } = {}): void {
  navigate(withParameters(location.href, parameters), { replace });
}

/** The year in the address, if it has one. */
export function useYear(): number | undefined {
  const { year = '' } = useParameters();
  return /^\d{4}$/.test(year) ? Number(year) : undefined;
}

/** The position or time at which the whole console stands, if that is not the present. */
export const useMoment = (): string | undefined => useParameters().asOf;

/** Goes to a screen, and stays at the same moment. */
export function go(path: string, { replace = false } = {}): void {
  navigate(withParameters(path, { asOf: new URLSearchParams(location.search).get('asOf') ?? undefined }), { replace });
}

/** A link that stays at the same moment. */
export function Link({ to, ...rest }: { to: string } & Omit<ComponentProps<'a'>, 'href' | 'ref'>): ReactNode {
  return <RouterLink href={withParameters(to, { asOf: useMoment() })} {...rest} />;
}
