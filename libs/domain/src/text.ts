/** Neither a NUL nor half a surrogate pair survives a trip through UTF-8 and SQL. */
export const isStorable = (text: string): boolean => !text.includes('\0') && text.isWellFormed();

/** For a name that an error repeats back: a slip may have put a TIN or an account in its place. */
export const withLongNumbersMasked = (text: string): string =>
  text.replace(/\d(?:-?\d){8,}/g, (number) => `*****${number.slice(-4)}`);
