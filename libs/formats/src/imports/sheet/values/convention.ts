import { Fault } from '../grid/grid';

/** What a text means in each style that it fits. */
export type Readings = Readonly<Partial<Record<string, string>>>;

/** The style of one column's dates or numbers, as all of its cells show it. */
export class Convention {
  private readonly fits = new Map<string, number>();
  private seen = 0;

  /**
   * `option` is how the user can settle it, and `given` what they said.
   * One cell in the `unlikely` style may be a slip, and settles nothing.
   */
  constructor(
    private readonly option: string,
    private readonly given: string | undefined,
    private readonly unlikely?: string,
  ) {}

  observe(readings: Readings): void {
    const styles = Object.keys(readings);
    if (styles.length > 0) this.seen++;
    for (const style of styles) this.fits.set(style, (this.fits.get(style) ?? 0) + 1);
  }

  /** `asWritten` is a reading to take if the column leaves it open. */
  choose(readings: Readings, asWritten?: string): string | Fault {
    const { given, option } = this;
    if (given !== undefined) return readings[given] ?? new Fault(`does not fit ${option} ${given}`);
    const styles = Object.keys(readings);
    const throughout = styles.filter((style) => (this.fits.get(style) ?? 0) === this.seen);
    const open = throughout.length > 0 && !this.restsOnOneCell(throughout) ? throughout : styles;
    const [meaning = '', ...others] = new Set(open.map((style) => readings[style]));

    if (throughout.length > 0) {
      if (others.length === 0) return meaning;
      if (asWritten !== undefined && [meaning, ...others].includes(asWritten)) return asWritten;
      const choices = open.map((style) => `${option} ${style}`).join(' or ');
      return new Fault(`can be read in more than one way, and its column does not settle it. Give ${choices}`);
    }
    // In a column of mixed styles, a cell stands only if it has one meaning, in the style of most.
    if (others.length === 0 && styles.some((style) => this.isCommonest(style))) return meaning;
    return new Fault(
      `is in a column that mixes styles (${[...this.fits.keys()].join(', ')}). Mend it, or give ${option}`,
    );
  }

  private restsOnOneCell([style, ...others]: readonly string[]): boolean {
    return style === this.unlikely && others.length === 0 && [...this.fits.values()].includes(this.seen - 1);
  }

  private isCommonest(style: string): boolean {
    return [...this.fits].every(([other, count]) => other === style || count < (this.fits.get(style) ?? 0));
  }
}
