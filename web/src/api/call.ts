/** A request that failed, in the arena's own words. The status is 0 if the arena could not be reached. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** Hears of every request that the arena refused for want of a session. */
export const signedOut = new EventTarget();

/** Sends a file as it is, and anything else as JSON. It answers with JSON, or with text where the route does. */
export async function call<T>(method: Method, path: string, body?: object, signal?: AbortSignal): Promise<T> {
  const answer = await exchange(path, { method, body: body instanceof Blob ? body : JSON.stringify(body), signal });
  if (answer.status < 400) return answer.content;
  if (answer.status === 401) signedOut.dispatchEvent(new Event("refused"));
  throw new Refusal(answer.status, answer.content?.error ?? `The arena is not answering (status ${answer.status}).`);
}

async function exchange(path: string, request: RequestInit) {
  try {
    const response = await fetch(path, request);
    const isJson = response.headers.get("Content-Type")?.startsWith("application/json");
    return { status: response.status, content: await (isJson ? response.json() : response.text()) };
  } catch {
    throw new Refusal(0, "The arena cannot be reached.");
  }
}

export function messageOf(failure: unknown): string {
  return failure instanceof Error ? failure.message : String(failure);
}
