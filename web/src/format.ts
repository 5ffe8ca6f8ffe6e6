const MINUS = "\u2212";

/** With its sign, unless it rounds to zero. */
export function signed(value: number, decimals: number): string {
  const digits = Math.abs(value).toFixed(decimals);
  return Number(digits) === 0 ? digits : `${value < 0 ? MINUS : "+"}${digits}`;
}

/** Chips won or lost, which are whole unless a pot was split. */
export function chips(value: number): string {
  return signed(value, Number.isInteger(value) ? 0 : 1);
}

/** To three figures, for a value that may be of any size, such as an exploitability. */
export function significant(value: number): string {
  if (value === 0) return "0";
  return (Math.abs(value) < 1e-4 ? value.toExponential(2) : value.toPrecision(3)).replaceAll("-", MINUS);
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

export function count(value: number, noun: string, plural = `${noun}s`): string {
  return `${value.toLocaleString("en")} ${value === 1 ? noun : plural}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Such as "a, b and c". */
export function listed(items: string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

export function gameTitle(game: string): string {
  return game === "kuhn3" ? "Three-player Kuhn" : capitalized(game);
}
