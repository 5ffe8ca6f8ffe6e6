import { call } from "../api/call";
import type { Ticket } from "./messages";

const KEY = "arena.tickets";
const KEPT = 20;

/** The seats that this browser holds, newest first. */
export function tickets(): Ticket[] {
  return JSON.parse(localStorage.getItem(KEY) ?? "[]");
}

/** Asks a route for a seat, and keeps its ticket. */
export async function takeSeat(route: string, body?: object): Promise<Ticket> {
  const ticket = await call<Ticket>("POST", route, body);
  localStorage.setItem(KEY, JSON.stringify([ticket, ...tickets()].slice(0, KEPT)));
  return ticket;
}

export function dropTicket(table: string) {
  localStorage.setItem(KEY, JSON.stringify(tickets().filter((ticket) => ticket.table !== table)));
}
