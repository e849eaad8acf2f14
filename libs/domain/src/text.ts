/** Neither a NUL nor half a surrogate pair survives a trip through UTF-8 and SQL. */
export const isStorable = (text: string): boolean => !text.includes('\0') && text.isWellFormed();
