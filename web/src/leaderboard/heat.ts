/** The colours of a cross table. They are blue and orange, which the colour-blind tell apart, and let the panel through. */

const WINS = [47, 120, 220] as const;
const LOSES = [226, 110, 20] as const;

export interface Means {
  rows: string[];
  columns: string[];
  /** Thousandths of a chip per hand, or null where two have not met. */
  millichips: (number | null)[][];
}

/** The result, in chips per hand, that gets the full colour. A few forfeits must not leave all others pale. */
export function fullScale({ millichips }: Means): number {
  const sizes = Int32Array.from(
    millichips.flat().filter((mean) => mean !== null),
    Math.abs,
  ).sort();
  return Math.max(1, sizes[Math.floor(0.95 * (sizes.length - 1))] ?? 0) / 1000;
}

/** Red, green and blue up to 255, and an opacity up to 1. */
export function heat(chips: number, scale: number): [number, number, number, number] {
  return [...(chips < 0 ? LOSES : WINS), Math.min(1, Math.abs(chips) / scale) ** 0.75];
}

/** The strength is the opacity of a full colour. */
export function tint(chips: number, scale: number, strength: number): string {
  const [red, green, blue, opacity] = heat(chips, scale);
  return `rgb(${red} ${green} ${blue} / ${opacity * strength})`;
}
