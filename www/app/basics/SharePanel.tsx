// Links, bug reports, embed code and files.

import { useSignal } from '@preact/signals';
import {
  AppWindow,
  Bug,
  Code,
  Download,
  Film,
  Globe,
  Image,
  Link,
  Play,
  Scissors,
  Spline,
  Table,
  TriangleAlert,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { openLink } from '../opening/open';
import { usesGame } from '../state/library';
import { tryOrReport } from '../state/notices';
import { isPlay, scenario, session, ticks } from '../state/stage';
import { note } from '../state/view';
import { Button, NumberField, Select, Switch } from '../ui/controls';
import { Section } from '../ui/layout';
import { builtAddress, chooseAddress, chosenAddress, localHost } from './address';
import { gameForPages, savePicture, saveScenario, saveTrace, saveWebPage } from './saving';
import { copied, copyBugReport, copyEmbedCode, copyIframe, copyLink, cutWalk } from './sharing';

const ZOOMS = [1, 2, 3, 4].map((zoom) => [zoom, `${zoom}×`] as const);
/** Unless told otherwise, a GIF is of at most the last half minute. */
const GIF_TICKS = 300;

function PublicAddress(): VNode {
  const draft = useSignal<string>();
  const enter = (typed: string): void =>
    tryOrReport(() => {
      chooseAddress(typed);
      draft.value = undefined;
    });
  return (
    <>
      <label class="field">
        <span>Public address</span>
        <input
          type="text"
          inputMode="url"
          spellcheck={false}
          placeholder={builtAddress ?? 'Where others can open Walkbox'}
          value={draft.value ?? chosenAddress.value ?? ''}
          onInput={(event) => (draft.value = event.currentTarget.value)}
          onChange={(event) => enter(event.currentTarget.value)}
        />
      </label>
      {localHost.value && (
        <p class="aside">
          <TriangleAlert size={15} aria-hidden="true" />
          <span class="hint">
            These point at {localHost.value}, which other people cannot reach. They can still paste a link into a
            Walkbox of their own. For anyone else, save a web page.
          </span>
        </p>
      )}
    </>
  );
}

function WebPage(): VNode {
  const game = usesGame(scenario.value) ? session.value?.game : undefined;
  const hasArt = game !== undefined && game === gameForPages.value;
  return (
    <Section title="Web page">
      <p class="hint">
        One file that plays in any browser, with no server and no network.
        {hasArt && ' It will hold the whole game, so send it only to those who may have that.'}
      </p>
      <div class="row">
        <Button label="Save as a web page" Icon={Globe} onClick={saveWebPage} />
        {game && (
          <Switch
            label={isPlay.value ? 'With the whole game' : 'With the game’s art'}
            value={hasArt}
            onChange={(isOn) => (gameForPages.value = isOn ? game : undefined)}
          />
        )}
      </div>
    </Section>
  );
}

function Copying(): VNode {
  const last = copied.value;
  return (
    <Section title="Send">
      <p class="hint">
        {isPlay.value
          ? 'A link to a play holds your input, opens on this tick, and needs the game. A cut is a short link to this visit to the room, and needs no game.'
          : 'A link replays this walk exactly, and opens on this tick. It holds the floor but none of the art.'}
      </p>
      <label class="field">
        <span>Note</span>
        <textarea
          rows={2}
          placeholder="What should they look at?"
          value={note}
          onInput={(event) => (note.value = event.currentTarget.value)}
        />
      </label>
      {isPlay.value && <Button label="Cut this walk" Icon={Scissors} variant="primary" onClick={cutWalk} />}
      <div class="fields fitted">
        <Button label="Copy link" Icon={Link} onClick={copyLink} />
        <Button label="Copy as bug report" Icon={Bug} onClick={copyBugReport} />
        <Button label="Copy embed code" Icon={Code} onClick={copyEmbedCode} />
        <Button label="Copy iframe" Icon={AppWindow} onClick={copyIframe} />
      </div>
      <PublicAddress />
      {last && (
        <label class="field">
          <span>
            {last.name}, {last.text.length} characters
          </span>
          <textarea readOnly rows={4} value={last.text} onFocus={(event) => event.currentTarget.select()} />
        </label>
      )}
      {last?.kind === 'cutLink' && isPlay.value && (
        <Button
          label="Watch the cut"
          title="Open it here. Undo returns to the play."
          Icon={Play}
          onClick={() => openLink(last.text)}
        />
      )}
    </Section>
  );
}

function Pictures(): VNode {
  const zoom = useSignal(2);
  const chosenFrom = useSignal<number>();
  const chosenTo = useSignal<number>();
  const last = ticks.value - 1;
  const to = Math.min(chosenTo.value ?? last, last);
  const from = Math.min(chosenFrom.value ?? Math.max(0, to - GIF_TICKS), to);
  return (
    <Section title="Pictures">
      <p class="hint">With the overlays that are switched on.</p>
      <div class="fields three">
        <Select label="Zoom" value={zoom.value} choices={ZOOMS} onChange={(value) => (zoom.value = value)} />
        <NumberField
          label="GIF from tick"
          value={from}
          min={0}
          max={to}
          onChange={(value) => (chosenFrom.value = value)}
        />
        <NumberField label="GIF to tick" value={to} min={0} max={last} onChange={(value) => (chosenTo.value = value)} />
        <Button label="PNG" Icon={Image} onClick={() => savePicture('png', { zoom: zoom.value })} />
        <Button label="GIF" Icon={Film} onClick={() => savePicture('gif', { zoom: zoom.value, from, to })} />
        <Button label="SVG" Icon={Spline} onClick={() => savePicture('svg', { zoom: zoom.value })} />
      </div>
    </Section>
  );
}

export function SharePanel(): VNode {
  return (
    <>
      <Copying />
      <WebPage />
      <Pictures />
      <Section title="Files">
        <p class="hint">A saved scenario opens like any other file, and can be longer than a link.</p>
        <div class="fields">
          <Button label="Save scenario" Icon={Download} onClick={saveScenario} />
          <Button label="Save trace" Icon={Table} onClick={saveTrace} />
        </div>
      </Section>
    </>
  );
}
