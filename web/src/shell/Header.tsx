import { useLocation } from "preact-iso";
import { useSession } from "../api/session";
import { links } from "../links";
import icon from "./icon.svg";
import { ThemeSwitch } from "./ThemeSwitch";

const SECTIONS = [
  { label: "Play", href: links.home, pages: /^\/($|play|tables|rules)/ },
  { label: "Leaderboards", href: links.competitions, pages: /^\/(competitions|agents|matches)/ },
  { label: "Lab", href: links.lab, pages: /^\/lab/ },
  { label: "Submit", href: links.submit(), pages: /^\/submi/ },
];
const ORGANISE = { label: "Organise", href: links.organise(), pages: /^\/organise/ };

export function Header() {
  const { path } = useLocation();
  const { member } = useSession();
  return (
    <header class="top">
      <a class="brand" href={links.home}>
        <img src={icon} alt="" width={26} height={26} />
        Poker Arena
      </a>
      <nav aria-label="Sections">
        {[...SECTIONS, ...(member?.role === "organiser" ? [ORGANISE] : [])].map(({ label, href, pages }) => (
          <a key={href} href={href} aria-current={pages.test(path) ? "true" : undefined}>
            {label}
          </a>
        ))}
      </nav>
      <ThemeSwitch />
      <a class="who" href={member || path === links.account ? links.account : links.signIn()}>
        {member?.name ?? "Sign in"}
      </a>
    </header>
  );
}
