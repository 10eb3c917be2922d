// The console in a real Chromium, driven by what a person sees: roles, labels and text.
import axe from 'axe-core';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Browser, Page } from 'playwright-core';
import { eventually } from './servers.js';

const CHROMIUM = spawnSync('sh', ['-c', 'command -v chromium']).stdout.toString().trim();

/** It only ends a test that would hang. */
const PATIENCE_MS = 45_000;

if (!CHROMIUM)
  process.stderr.write('\n*** SKIPPING THE CONSOLE TESTS: they need chromium on the PATH. ***\n');

export const describeWithBrowser = CHROMIUM ? describe : describe.skip;

const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();

function screenOf(page: Page, url: string) {
  const dialog = page.getByRole('dialog');
  const named = (name: string | RegExp) => ({ name, exact: true });
  const texts = async (locator) => (await locator.allInnerTexts()).map(squeezed);
  const loaded = () =>
    page.waitForFunction(
      () => document.querySelector('h1, .empty') && !document.querySelector('[aria-busy=true]'),
    );

  /** Ticks the boxes that are named, or fills in a row for each object, adding rows as needed. */
  async function fillGroup(group, label: string, items) {
    await group.waitFor();
    for (const [index, item] of items.entries()) {
      if (typeof item === 'string') {
        await group.getByText(item, { exact: true }).click();
        continue;
      }
      const row = group.getByRole('group', named(`${label} ${index + 1}`));
      if ((await row.count()) === 0) await group.getByRole('button').last().click();
      await fill(item, row);
    }
  }

  /** A list is chosen from by its words, and a search by typing them and taking the match. */
  async function fill(values, within = dialog) {
    for (const [label, value] of Object.entries<string>(values)) {
      if (Array.isArray(value)) {
        await fillGroup(within.getByRole('group', named(label)), label, value);
        continue;
      }
      const control = within.getByLabel(label, { exact: true });
      const kind = await control.evaluate((it) => it.type);
      const search = within.getByLabel(`Search: ${label}`);
      if ((await search.count()) > 0) {
        await search.fill(value);
        await control.locator('option:checked', { hasText: value }).waitFor({ state: 'attached' });
      } else if (kind === 'select-one') await control.selectOption({ label: value });
      else if (kind === 'file')
        await control.setInputFiles({
          name: 'file.csv',
          mimeType: 'text/csv',
          buffer: Buffer.from(value),
        });
      else await control.fill(value);
    }
  }

  const press = (name: string, part = page) =>
    part.getByRole('button', named(name)).first().click();
  const submit = () => dialog.locator('[type=submit]').click();

  async function open(button: string, part = page) {
    await press(button, part);
    await dialog
      .locator(':focus:is(input, select, textarea, [type=submit], .preview)')
      .waitFor({ state: 'attached' });
  }

  return {
    page,
    dialog,
    fill,
    press,
    open,
    submit,
    loaded,
    /** The part under this heading, for a button that other parts have too. */
    part: (title: string) =>
      page.locator('section', { has: page.getByRole('heading', named(title)) }).last(),
    go: (path: string) => page.goto(`${url}/#${path}`),

    /** Another tab of the same browser, at an address such as `/#/stays`. */
    async newTab(address: string) {
      const tab = await page.context().newPage();
      await tab.goto(url + address);
      return screenOf(tab, url);
    },

    /** The address changes only once the screen's code has come. */
    async follow(name: string | RegExp) {
      const link = page.getByRole('link', named(name)).first();
      const target = await link.evaluate((it) => it.href);
      await link.click();
      await page.waitForFunction((href) => location.href === href, target);
    },
    sees: (text: string | RegExp) =>
      page.getByText(text).filter({ visible: true }).first().waitFor(),

    /** Opens a dialog, fills it in, and expects it to be accepted. */
    async act(button: string, values = {}, part = page) {
      await open(button, part);
      await fill(values);
      await submit();
      await eventually(async () => {
        if ((await dialog.count()) > 0) throw new Error(`Still open: ${await texts(dialog)}`);
      });
    },

    /** Sends the first step of an action, and gives the text of what is then to be confirmed. */
    async preview() {
      const shown = dialog.locator('.preview');
      if ((await shown.count()) === 0) await submit();
      return squeezed(await shown.innerText());
    },

    /** The same as `act` for an action of two steps. Gives the text that was confirmed. */
    async confirm(button: string, values = {}) {
      await open(button);
      await fill(values);
      const shown = await this.preview();
      await submit();
      await dialog.waitFor({ state: 'hidden' });
      return shown;
    },

    /** Waits for a table's rows, each as one line of text. */
    hasRows: (table: string, expected: unknown) =>
      eventually(async () =>
        expect(
          await texts(page.getByRole('table', named(table)).locator('tbody tr, tfoot tr')),
        ).toEqual(expected),
      ),

    /** Waits for a labelled figure. */
    shows: (label: string, value: string) =>
      eventually(async () =>
        expect(await texts(page.locator('dl > div'))).toContain(`${label} ${value}`),
      ),

    async buttons() {
      await loaded();
      return texts(page.getByRole('main').getByRole('button'));
    },
    menu: () => texts(page.getByRole('navigation').first().getByRole('link')),

    /** What is said beside each field that is wrong. */
    hasProblems: (expected: Record<string, string>) =>
      eventually(async () => {
        const found = await dialog
          .locator('[aria-invalid=true]')
          .evaluateAll((controls) =>
            controls.map((it) => [
              it.labels[0].innerText,
              document.getElementById(it.getAttribute('aria-describedby')).innerText,
            ]),
          );
        expect(Object.fromEntries(found)).toEqual(expected);
      }),

    async download(button: string) {
      const [file] = await Promise.all([page.waitForEvent('download'), press(button)]);
      return { name: file.suggestedFilename(), content: readFileSync(await file.path(), 'utf8') };
    },

    async seriousFaults() {
      await loaded();
      if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
      // A toast that is fading would fail for contrast.
      await page.evaluate(() =>
        document.styleSheets[0].insertRule(
          '.el-message { opacity: 1 !important; transition: none !important }',
        ),
      );
      const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
      return violations
        .filter(({ impact }) => ['serious', 'critical'].includes(impact))
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
  };
}

/** One browser for the block. A test fails on a script error, or on anything that the page's policy blocks. */
export function useBrowser() {
  let browser: Browser;
  let faults: string[] = [];

  beforeAll(async () => {
    const { chromium } = createRequire(import.meta.url)('playwright-core');
    browser = await chromium.launch({ executablePath: CHROMIUM });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async function visit(url: string, { token = '', path = '/', locale = 'en-US' } = {}) {
    // Far from every tenant's zone, so that a time written in the browser's own would show.
    const context = await browser.newContext({
      locale,
      timezoneId: 'Pacific/Kiritimati',
      viewport: { width: 1360, height: 900 },
    });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('page', (page) => {
      page.on('pageerror', ({ message }) => faults.push(message));
      page.on('console', (line) => {
        if (line.type() === 'error' && !line.text().startsWith('Failed to load resource'))
          faults.push(line.text());
      });
    });
    const page = await context.newPage();
    if (token)
      await page.addInitScript((it) => sessionStorage.setItem('wardledger.token', it), token);
    const screen = screenOf(page, url);
    await screen.go(path);
    return screen;
  };
}

/** Gives a way to open the console as a role of a tenant. */
export function useConsole(system) {
  const visit = useBrowser();
  return async ({ tenant }, role: string, path: string, locale?: string) => {
    const token = await system.key.sign({
      userId: role,
      name: `Test ${role}`,
      tenant,
      roles: [role],
    });
    return visit(system.url, { token, path, locale });
  };
}

/** Matches a row that has these pieces of text, in this order. */
export const rowWith = (...pieces: string[]) =>
  expect.stringMatching(pieces.map((piece) => piece.replace(/[$.()*+?]/g, '\\$&')).join('.*'));
