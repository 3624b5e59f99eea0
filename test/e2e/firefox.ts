// The main story in the Firefox on PATH: `npm run test:firefox`. Playwright drives only a Firefox of its own.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { alertFrom } from '../../src/core/alerts/revise';
import { ofKind } from '../../src/core/records/record';
import { protocol } from '../packs';
import { serve } from './support/server';

const folders = (process.env.PATH ?? '').split(delimiter);
const executablePath = ['firefox-esr', 'firefox']
  .flatMap((name) => folders.map((folder) => join(folder, name)))
  .find(existsSync);
assert(executablePath, 'Firefox was not found: install it, as firefox or firefox-esr on PATH.');

const userDataDir = mkdtempSync(join(tmpdir(), 'chaski-firefox-'));
const errors = [];
let browser, page;

async function open(url) {
  await browser?.close();
  browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    userDataDir,
    timeout: 120_000,
    defaultViewport: { width: 360, height: 640 },
    // With no names to resolve, nothing but the test's own server can be reached.
    extraPrefsFirefox: {
      'intl.accept_languages': 'es-EC',
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'dom.push.connection.enabled': false,
    },
  });
  page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(url);
}

const see = (text) => page.waitForFunction(`document.body.innerText.includes(${JSON.stringify(text)})`);
const press = (name, within = '') =>
  page.locator(`::-p-xpath(${within}//button[starts-with(normalize-space(), "${name}")])`).click();

const server = await serve();
try {
  const room = await server.administrator();
  const latacunga = await room.addUnit('Latacunga');
  await open(await room.invite('staff', latacunga));
  await page.locator('::-p-xpath(//input[@id = //label[. = "Su nombre"]/@for])').fill('Ana Prueba');
  await press('Unirse');
  await see('Anotar una alerta');
  await page.waitForFunction("navigator.serviceWorker.controller?.state === 'activated'");

  const content = {
    origin: 'room',
    declared: Math.floor(Date.now() / 1000),
    blanks: { volcano: 'Cotopaxi' },
  };
  await room.sync(await room.write({ ...alertFrom(protocol('ec/volcano/red'), content), to: [latacunga] }));
  await see('Alerta roja');

  await server.stop();
  await open(server.url);
  await press('Confirmar recepción');
  await see('Uyaychik uyaychik urkuka tukriakkikunmi');
  for (let done = 1; done <= 5; done++) {
    await press('Registrar resultado');
    await press('Operativo', '//dialog');
    await see(`Sus pasos: ${done} de 5`);
  }
  await press('Cerrar la bitácora');
  await press('Sí, cerrar');
  await see('Bitácora cerrada');

  await server.start();
  await page.waitForFunction("!document.body.innerText.includes('En este teléfono')");
  const kinds = ofKind(await room.pull(), 'receipt', 'result', 'closing').map(({ kind }) => kind);
  assert.deepEqual(kinds.sort(), ['closing', 'receipt', ...Array(5).fill('result')]);
  assert.deepEqual(errors, []);
  console.log(`The main story passed in ${await browser.version()}.`);
} finally {
  await browser?.close();
  await server.dispose();
  rmSync(userDataDir, { recursive: true, force: true });
}
