/** Nothing, for an ID that is half typed. */
export function partsOf(id = ''): { division?: string; number?: string } {
  const [, division, number] = /^\S\S[- ]+(\w{1,4})[- ]+(.+)$/.exec(id.trim().toUpperCase()) ?? [];
  return { division, number };
}

export const divisionOf = (id: string): string => partsOf(id).division ?? '';
