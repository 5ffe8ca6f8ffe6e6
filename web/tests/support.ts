import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { type APIRequestContext, test as base, expect, type Page, request } from "@playwright/test";

export const PASSWORD = "correct horse battery";
const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 375, height: 700 };

interface Fixtures {
  /** The API, as the arena's first organiser. */
  organiser: APIRequestContext;
}

/** A test fails if its page throws, or breaks the content security policy. */
export const test = base.extend<Fixtures>({
  baseURL: process.env.ARENA,
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => /Content Security Policy|Trusted/.test(line.text()) && faults.push(line.text()));
    await use(page);
    expect(faults).toEqual([]);
  },
  organiser: async ({ baseURL }, use) => {
    const extraHTTPHeaders = { Authorization: `Bearer ${process.env.ARENA_TOKEN}` };
    const api = await request.newContext({ baseURL, extraHTTPHeaders });
    await use(api);
    await api.dispose();
  },
});

export { expect };

/** A name that no other test has. */
export function fresh(stem: string): string {
  return stem + Math.random().toString(36).slice(2, 7);
}

/** Makes an account, and signs the page's browser in to it. Returns a token for the same member. */
export async function signUp(page: Page, organiser: APIRequestContext, name: string, role = "member") {
  const { invitation } = await (await organiser.post("/api/invitations", { data: { role } })).json();
  const made = await page.request.post("/api/members", {
    headers: { Origin: new URL(process.env.ARENA ?? "").origin },
    data: { invitation, name, password: PASSWORD },
  });
  const { member, token } = await made.json();
  await page.goto("/rules");
  await page.evaluate((known) => localStorage.setItem("arena.member", known), JSON.stringify(member));
  return token as string;
}

/**
 * Holds a screen to axe and to the width of the window, in light on a desktop and in dark on a phone. With
 * SCREENSHOTS naming a folder, it saves both there.
 */
export async function inspect(page: Page, name: string) {
  const looks = [
    ["phone", PHONE, "dark"],
    ["desktop", DESKTOP, "light"],
  ] as const;
  for (const [device, size, colorScheme] of looks) {
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme });
    await expect(page.getByRole("img", { name: "Loading" })).toHaveCount(0);
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth), name).toBe(size.width);
    if (process.env.SCREENSHOTS) {
      const path = join(process.env.SCREENSHOTS, `${name}-${device}.png`);
      await page.screenshot({ path, fullPage: true, animations: "disabled" });
    }
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`);
    expect(found, `${name} on a ${device}`).toEqual([]);
  }
}
