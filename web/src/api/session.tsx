import { type ComponentChildren, createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { call, signedOut } from "./call";

const HINT = "arena.member";

export interface Member {
  name: string;
  role: "member" | "organiser";
}

interface Session {
  member: Member | null;
  /** Tells the page of a sign-in or a sign-out that the arena has accepted. */
  setMember(member: Member | null): void;
}

const Context = createContext<Session>({ member: null, setMember: () => {} });

export const useSession = () => useContext(Context);

/** The session itself is a cookie that no script can read. Who it stands for is remembered, to draw the page at once. */
export function SessionProvider({ children }: { children: ComponentChildren }) {
  const [member, show] = useState(remembered);
  function setMember(next: Member | null) {
    localStorage.setItem(HINT, JSON.stringify(next));
    show(next);
  }
  useEffect(() => {
    signedOut.addEventListener("refused", () => setMember(null));
    addEventListener("storage", (event) => event.key === HINT && show(remembered()));
    if (member) call<Member>("GET", "/api/session").then(setMember, () => {});
  }, []);
  return <Context.Provider value={{ member, setMember }}>{children}</Context.Provider>;
}

function remembered(): Member | null {
  return JSON.parse(localStorage.getItem(HINT) ?? "null");
}
