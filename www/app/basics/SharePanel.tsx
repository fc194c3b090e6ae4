// Links, bug reports, embed code and files.

import { useSignal } from '@preact/signals';
import { AppWindow, Bug, Code, Download, Film, Image, Link, Spline, Table } from 'lucide-preact';
import type { VNode } from 'preact';
import { ticks } from '../state/stage';
import { note } from '../state/view';
import { Button, NumberField, Select } from '../ui/controls';
import { Section } from '../ui/layout';
import { copied, copyBugReport, copyEmbedCode, copyIframe, copyLink } from './sharing';
import { savePicture, saveScenario, saveTrace } from './sharing';

const ZOOMS = [1, 2, 3, 4].map((zoom) => [zoom, `${zoom}×`] as const);
/** Unless told otherwise, a GIF is of at most the last half minute. */
const GIF_TICKS = 300;

function Copying(): VNode {
  const last = copied.value;
  return (
    <Section title="Send">
      <p class="hint">
        A link replays this walk exactly, and opens on this tick. It holds the floor but none of the art.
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
      <div class="fields fitted">
        <Button label="Copy link" Icon={Link} onClick={copyLink} />
        <Button label="Copy as bug report" Icon={Bug} onClick={copyBugReport} />
        <Button label="Copy embed code" Icon={Code} onClick={copyEmbedCode} />
        <Button label="Copy iframe" Icon={AppWindow} onClick={copyIframe} />
      </div>
      {last && (
        <label class="field">
          <span>
            {last.name}, {last.text.length} characters
          </span>
          <textarea readOnly rows={4} value={last.text} onFocus={(event) => event.currentTarget.select()} />
        </label>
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
