const MILLISECONDS_A_DAY = 86_400_000;

export const daysBetween = (from: string, to: string): number =>
  (Date.parse(to) - Date.parse(from)) / MILLISECONDS_A_DAY;

/** Year first, like every date here, and in the browser's own time zone. */
export const localTime = (instant: string): string => new Date(instant).toLocaleString('sv-SE');
