// Opening games in the app, in every shape that people have them; and what it remembers.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import { App } from './support/app.js';
import { inEachBrowser } from './support/harness.js';
import { filesOf, fileWith, folderOf, SCRATCH } from './support/packings.js';
import { commandLine, DEMO } from './support/scenes.js';

const PACKINGS = 'mixed-case sm0 no-xor folder zip stored-zip zip-in-zip mac mac-in-zip pak pak-in-zip large-pak';
const HARBOUR = { ...JSON.parse(readFileSync(join(DEMO, 'harbour.json'))), view: { overlays: [] } };

/** Runs in the page: a PNG's colours, as `App.picture` gives them. */
async function coloursOf(base64) {
  const bitmap = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]));
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
  return new Uint8Array(data.filter((_, index) => index % 4 < 3)).toHex();
}

inEachBrowser('opening', ({ name, url, newPage }) => {
  test('a dropped game opens with an actor on the floor, a click walks him, and no file leaves the page', async () => {
    const app = await App.at(await newPage(), url());
    await app.sees(/Demo game/, '.library h2');
    const requests = [];
    app.page.on('request', (request) => requests.push(request.url()));
    await app.drop(...filesOf('pair'));
    await app.sees(/^DEMO$/, '.library h2');
    assert.ok((await app.actor()).box > 0);
    assert.equal((await app.scenario()).commands[0].costume, 1);

    await app.enterRoom(4);
    await app.choose('Playback speed', 4);
    await app.clickAt(250, 176);
    await app.arrivesAt(250, 176);
    assert.deepEqual(
      requests.filter((address) => !/\.(woff2|svg)$/.test(address)),
      [],
    );
  });

  test('the stage is ready again only once what was picked is on it', async () => {
    const app = await App.at(await newPage(), url());
    const room = await app.player(async (player) => {
      const [input, picked] = [document.querySelector('input[type=file]'), new DataTransfer()];
      picked.items.add(new File(['{"walkbox": 1, "room": 3}'], 'street.json'));
      input.files = picked.files;
      input.dispatchEvent(new Event('change'));
      await player.ready;
      return player.scenario.room;
    });
    assert.equal(room, 3);
  });

  test('wasm gives the trace and frames of the command line, under both rules and from every packing', async () => {
    const app = await App.at(await newPage(), url());
    const native = async (scenario, tick) => {
      const path = join(SCRATCH, `${name}.png`);
      commandLine('render', scenario, '--game', DEMO, '--tick', `${tick}`, '-o', path);
      return app.page.evaluate(coloursOf, readFileSync(path).toString('base64'));
    };
    for (const rules of ['scummvm', 'grogvm']) {
      const scenario = { ...HARBOUR, rules };
      await app.open(...filesOf('pair'), fileWith('harbour.json', scenario));
      assert.equal(await app.trace(), commandLine('trace', scenario, '--game', DEMO));
      for (const tick of [0, 18, 45, 120]) {
        await app.seek(tick);
        assert.ok((await app.picture()) === (await native(scenario, tick)), `${rules}, tick ${tick}`);
      }
    }
    await app.seek(18);
    const [plain, file] = [await app.picture(), fileWith('harbour.json', HARBOUR)];
    for (const packing of PACKINGS.split(' ')) {
      await app.open(...filesOf(packing), file);
      await app.seek(18);
      assert.equal(await app.text('.notice'), '', packing);
      assert.ok((await app.picture()) === plain, packing);
    }
  });

  test('of a 1.2 GB pak, little more than the game is read, and that much outlasts a reload', async () => {
    const app = await App.at(await newPage(), url());
    await app.page.evaluate(() => {
      const { arrayBuffer } = Blob.prototype;
      window.bytesRead = 0;
      Blob.prototype.arrayBuffer = function () {
        window.bytesRead += this.size;
        return arrayBuffer.call(this);
      };
    });
    await app.open(...filesOf('large-pak'));
    const read = await app.page.evaluate(() => window.bytesRead);
    assert.ok(read > 0 && read < 4 << 20, `${read} bytes`);
    await app.stored('game');
    await app.reload();
    await app.sees(/^demo$/, '.library h2');
  });

  test('a drag over the page is met, and a slow file shows progress while the stage plays on', async () => {
    const app = await App.at(await newPage(), url());
    const drag = (type) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([], 'DEMO.000'));
      document.body.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true }));
    };
    await app.page.evaluate(drag, 'dragenter');
    await app.sees(/Drop to open/, '.drop-zone');
    await app.page.evaluate(drag, 'dragleave');
    await app.until(() => !document.querySelector('.drop-zone'));

    await app.page.evaluate(() => {
      const { arrayBuffer } = Blob.prototype;
      const disk = new Promise((resolve) => (window.spinUp = resolve));
      Blob.prototype.arrayBuffer = function () {
        return disk.then(() => arrayBuffer.call(this));
      };
    });
    await (await app.page.$('input[type=file]')).uploadFile(...filesOf('zip'));
    await app.page.waitForSelector('.working progress', { visible: true });
    await app.until((tick) => document.querySelector('walkbox-player').tick !== tick, await app.tick());
    await app.page.evaluate(() => window.spinUp());
    await app.sees(/^DEMO$/i, '.library h2');
  });

  test('markup in the name of a game, a room or an object stays text', async () => {
    const app = await App.at(await newPage(), url());
    const plain = readFileSync(
      filesOf('no-xor').find((path) => path.endsWith('1')),
      'latin1',
    );
    const index = readFileSync(
      filesOf('no-xor').find((path) => path.endsWith('0')),
      'latin1',
    );
    // The index keeps room names with every bit flipped.
    const flipped = (text) =>
      Buffer.from(text)
        .map((byte) => ~byte)
        .toString('latin1');
    const file = (name, text) => fileWith(name, Buffer.from(text, 'latin1'));
    await app.open(
      file('<hr>.000', index.replace(flipped('vault'), flipped('<hr>v'))),
      file('<hr>.001', plain.replace('door\0', '<hr>\0')),
    );
    await app.enterRoom(4);
    await app.tab('Floor');
    for (const place of ['.library h2', '.room-name', '.stage-title', '.object']) await app.sees(/<hr>/, place);
    assert.equal(await app.page.$('hr'), null);
  });

  test('a pair can come one file at a time, in either order, and the data file will do alone', async () => {
    const app = await App.at(await newPage(), url());
    await app.drop(...filesOf('index-alone'));
    await app.sees(/\.001/, '.notice');
    await app.drop(...filesOf('data-alone'));
    await app.sees(/harbour/i, '.rooms');
    assert.equal(await app.text('.notice'), '');

    await app.drop(...filesOf('data-alone'));
    assert.doesNotMatch(await app.text('.rooms'), /harbour/i);
    assert.ok((await app.actor()).box > 0);
    await app.drop(...filesOf('index-alone'));
    await app.sees(/harbour/i, '.rooms');
  });

  test('a folder opens', async () => {
    const app = await App.at(await newPage(), url());
    if (name === 'chromium') {
      const session = await app.page.createCDPSession();
      const data = { items: [], files: [folderOf('folder')], dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        await session.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
      }
    } else {
      // Firefox cannot be made to drop or pick a folder, so its picker is answered with what it would give.
      const inFolder = filesOf('folder').map((path) => [relative(SCRATCH, path), readFileSync(path, 'base64')]);
      await app.page.evaluate((inFolder) => {
        const files = inFolder.map(([value, base64]) => {
          const file = new File([Uint8Array.fromBase64(base64)], value.split('/').at(-1));
          return Object.defineProperty(file, 'webkitRelativePath', { value });
        });
        HTMLInputElement.prototype.click = function () {
          if (this.webkitdirectory)
            Object.defineProperty(this, 'files', { value: files }).dispatchEvent(new Event('change'));
        };
      }, inFolder);
      await app.press('Open folder');
    }
    await app.sees(/^DEMO$/, '.library h2');
  });

  test('several games give a choice; a refusal names its cause and leaves the stage as it was', async () => {
    const app = await App.at(await newPage(), url());
    await app.open(...filesOf('two-games'));
    await app.sees(/Which game/, 'dialog[open]');
    await (await app.page.$('dialog ::-p-text(SHORT)')).click();
    await app.sees(/1 room$/, '.library .hint');
    await app.seek(5);
    const before = await app.picture();
    const refusals = [
      [filesOf('v4'), /v4|older/],
      [filesOf('v7'), /v7/],
      [filesOf('humongous'), /Humongous|HE0/],
      [[fileWith('junk.001', 'not a game at all')], /junk\.001/],
      [[fileWith('empty.json', '')], /empty\.json.*empty/],
      [[fileWith('odd.json', { walkbox: 1, room: 1, commands: [{ tick: 0, op: 'fly' }] })], /odd\.json.*fly/],
    ];
    for (const [files, cause] of refusals) {
      await app.open(...files);
      await app.sees(cause, '[role=alert]');
    }
    assert.ok((await app.picture()) === before);
  });

  test('a damaged room or costume is reported with block and offset, and the rest opens', async () => {
    const app = await App.at(await newPage(), url());
    await app.open(...filesOf('damaged-room'));
    await app.sees(/damaged/, '.room');
    await app.press({ start: '2 ' }, '.rooms');
    await app.sees(/room 2.*BOXD at 0x/, '[role=alert]');
    await app.enterRoom(3);

    await app.open(...filesOf('damaged-costume'));
    await app.tab('Costumes');
    await app.press('Costume 2, damaged');
    await app.sees(/costume 2.*COST at 0x/, '.panel');
  });

  test('the game and the scenario outlast a reload, until they are forgotten', async () => {
    const app = await App.at(await newPage(), url());
    await app.open(...filesOf('damaged-room'));
    await app.enterRoom(4);
    await app.walkTo(250, 176);
    const [trace, tick, picture] = [await app.trace(), await app.tick(), await app.player((player) => player.actors())];
    await app.stored('stage', `"tick":${tick},"overlays"`);
    await app.reload();
    assert.deepEqual([await app.trace(), await app.tick(), await app.actors()], [trace, tick, picture]);
    await app.sees(/damaged/, '.room');

    await app.press('Forget');
    await app.sees(/no longer holds/, '.notice');
    assert.equal(await app.has('Undo'), false);
    await app.reload();
    await app.sees(/Demo game/, '.library h2');
    assert.equal(await app.has('Forget'), false);
  });

  test('a stored scenario that is refused can be saved as a file', async () => {
    const json = JSON.stringify({ walkbox: 1, ticks: 2_000_000, floor: { boxes: { list: [] } } });
    const app = await App.at(await newPage(), url());
    const store = (json) =>
      new Promise((done) => {
        indexedDB.open('walkbox').onsuccess = ({ target: { result: base } }) => {
          const transaction = base.transaction('last', 'readwrite');
          transaction.objectStore('last').put({ format: 1, value: { json, origin: 'own' } }, 'stage');
          transaction.oncomplete = () => done(base.close());
        };
      });
    await app.page.evaluate(store, json);
    await app.reload();
    await app.sees(/cannot run.*ticks/, '.notice');
    assert.equal((await app.save('Save it as a file')).bytes.toString(), json);
  });

  const spoilers = {
    full: () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('No room', 'QuotaExceededError');
      };
    },
    forbidden: () => {
      const get = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
      for (const store of ['indexedDB', 'localStorage']) Object.defineProperty(window, store, { get });
    },
  };
  for (const [trouble, spoil] of Object.entries(spoilers)) {
    test(`a ${trouble} store loses nothing on screen`, async () => {
      const page = await newPage();
      await page.evaluateOnNewDocument(spoil);
      const app = await App.at(page, url());
      await app.open(...filesOf('pair'));
      await app.sees(/will not outlast a reload/, '.notice');
      await app.press('Dark theme');
      await app.enterRoom(4);
      assert.equal((await app.walkTo(250, 176)).x, 250);
    });
  }

  test('after a trap in the wasm the page says so, keeps the scenario and goes on', async () => {
    const app = await App.at(await newPage(), url());
    await app.enterRoom(4);
    await app.walkTo(250, 176);
    const trace = await app.trace();
    await app.page.evaluate(() => {
      const { putImageData } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.putImageData = () => {
        CanvasRenderingContext2D.prototype.putImageData = putImageData;
        throw new WebAssembly.RuntimeError('unreachable');
      };
    });
    await app.press('Step back');
    await app.sees(/bug of its own.*scenario is kept/, '[role=alert]');
    assert.equal(await app.trace(), trace);
    assert.equal((await app.walkTo(70, 176)).x, 70);
  });
});
