/** The address of every page that another page links to. */

type Query = Record<string, string | number | boolean | null | undefined>;

/** A template tag that escapes each value as one segment of a path. */
export function path(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** With its question mark, or empty if no value is given. */
export function query(values: Query): string {
  const given = Object.entries(values).filter(([, value]) => value !== null && value !== undefined);
  return given.length ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : "";
}

export const links = {
  home: "/",
  /** Deals at once. */
  play: (game: string, opponent: string) => `/play${query({ game, opponent })}`,
  table: (id: string) => path`/tables/${id}`,
  rules: "/rules",
  players: (game?: string, opponent?: string) => `/players${query({ game, opponent })}`,
  competitions: "/competitions",
  competition: (id: string, view: Query = {}) => path`/competitions/${id}` + query(view),
  agent: (game: string, name: string, view: Query = {}) => path`/agents/${game}/${name}` + query(view),
  match: (id: number) => path`/matches/${id}`,
  lab: "/lab",
  submit: (competition?: string) => `/submit${query({ competition })}`,
  submission: (id: number) => path`/submissions/${id}`,
  organise: (competition?: string) => (competition ? path`/organise/${competition}` : "/organise"),
  account: "/account",
  /** Comes back to the present page afterwards. */
  signIn: () => `/account${query({ next: location.pathname + location.search })}`,
};
