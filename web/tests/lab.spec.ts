import { readFileSync } from "node:fs";
import { expect, inspect, test } from "./support";

test("a visitor races solvers, reloads, cancels, and downloads and plays a result", async ({ page, browser }) => {
  await page.goto("/lab");
  await expect(page.getByRole("checkbox", { name: /^cfr\+/ })).toBeChecked();
  await inspect(page, "lab-empty");
  await page.getByRole("checkbox", { name: /^pcfr\+/ }).check();
  await page.getByLabel("Seconds each").selectOption("10");
  await page.getByRole("button", { name: "Start" }).click();
  const figure = page
    .getByRole("row", { name: /^cfr\+/ })
    .getByRole("cell")
    .nth(2);
  await expect.poll(async () => Number((await figure.innerText()).replace("−", "-"))).toBeLessThan(0.01);

  const onlooker = await browser.newPage();
  await onlooker.goto(page.url());
  await expect(onlooker.getByRole("status")).toHaveText("Solving…");
  await expect(onlooker.getByRole("button", { name: "Cancel" })).toHaveCount(0);
  await onlooker.close();
  await page.getByRole("button", { name: "Time" }).click();
  await page.reload();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("status")).toContainText("Cancelled.");
  const chart = page.getByRole("img", { name: "Exploitability against seconds" });
  await expect(chart.locator("circle")).toHaveCount(5);
  await inspect(page, "lab");

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download cfr+" }).click();
  const { game, strategy } = JSON.parse(readFileSync(await (await download).path(), "utf8"));
  expect([game, Object.keys(strategy).length]).toEqual(["leduc", 288]);
  await page.getByRole("link", { name: "Play cfr+" }).click();
  await expect(page).toHaveURL(/\/tables\//);
  await expect(page.getByRole("main")).toContainText(/cfr\+ after [\d,]+ iterations/);

  await page.goto("/lab?run=gone");
  await expect(page.getByRole("alert")).toContainText("There is no such run.");
});
