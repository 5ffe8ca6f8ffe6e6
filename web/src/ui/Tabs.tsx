interface Props {
  label: string;
  tabs: { text: string; href: string; current: boolean }[];
}

/** Each tab is a link, so it has an address. */
export function Tabs({ label, tabs }: Props) {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map(({ text, href, current }) => (
        <a key={text} href={href} aria-current={current ? "page" : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}
