import { call } from "../api/call";
import { path } from "../links";

const SECRETS = "arena.lab";
const SECRETS_KEPT = 10;

export interface Menu {
  games: { game: string; players: number; algorithms: string[] }[];
  mostAlgorithms: number;
  mostSeconds: number;
}

export interface Plan {
  game: string;
  algorithms: string[];
  seconds: number;
  iterations?: number;
}

export interface Point {
  iterations: number;
  seconds: number;
  exploitability: number;
}

export interface Run {
  id: string;
  game: string;
  seconds: number;
  status: "running" | "finished" | "cancelled" | "expired" | "failed";
  curves: { algorithm: string; done: boolean; points: Point[] }[];
}

/** What it takes to cancel a run. It stays in this browser, and out of the address, which may be shared. */
interface Started {
  id: string;
  secret: string;
}

/** Returns the run's id. */
export async function start(plan: Plan): Promise<string> {
  const started = await call<Started>("POST", "/api/lab/runs", plan);
  localStorage.setItem(SECRETS, JSON.stringify([started, ...ownRuns()].slice(0, SECRETS_KEPT)));
  return started.id;
}

/** The way to cancel a run, if this browser started it. */
export function canceller(id: string): (() => Promise<unknown>) | undefined {
  const own = ownRuns().find((started) => started.id === id);
  return own && (() => call("POST", path`/api/lab/runs/${id}/cancel`, { secret: own.secret }));
}

function ownRuns(): Started[] {
  return JSON.parse(localStorage.getItem(SECRETS) ?? "[]");
}
