// Play, step and scrub, with a mark for each command; and undo.

import { computed } from '@preact/signals';
import { Pause, Play, Redo2, SkipBack, StepBack, StepForward, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { canRedo, canUndo, redo, undo } from '../state/history';
import { step } from '../state/recording';
import { goTo, isPlaying, scenario, tick, ticks, togglePlay } from '../state/stage';
import { speed } from '../state/view';
import { Button, NumberField, Select } from '../ui/controls';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8].map((value) => [value, `${value}×`] as const);
/** Marks nearer than this share of the track are drawn as one. */
const MARK_PLACES = 400;

const marks = computed(() => {
  const place = (at: number): number => Math.round((at / Math.max(1, ticks.value - 1)) * MARK_PLACES);
  const places = new Set(scenario.value.commands?.map((command) => place(command.tick)));
  return [...places].map((x) => `M${x} 0v1`).join('');
});

function Scrubber(): VNode {
  const last = ticks.value - 1;
  return (
    <>
      <div class="track" style={{ '--played': tick.value / Math.max(1, last) }}>
        <svg viewBox={`0 0 ${MARK_PLACES} 1`} preserveAspectRatio="none" aria-hidden="true">
          <path d={marks.value} />
        </svg>
        <input
          type="range"
          aria-label="Timeline"
          min={0}
          max={last}
          value={tick.value}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
        />
      </div>
      <div class="tick">
        <NumberField label="Tick" bare value={tick.value} min={0} max={last} onChange={goTo} />
        <span class="hint">/ {last}</span>
      </div>
    </>
  );
}

export function Timeline(): VNode {
  return (
    <div class="timeline" role="group" aria-label="Playback">
      <div class="transport">
        <Button label="Go to the start" Icon={SkipBack} look="icon" onClick={() => goTo(0)} />
        <Button label="Step back" Icon={StepBack} look="icon" onClick={() => step(-1)} />
        <Button
          label={isPlaying.value ? 'Pause' : 'Play'}
          Icon={isPlaying.value ? Pause : Play}
          look="icon"
          id="play"
          onClick={togglePlay}
        />
        <Button label="Step forward" Icon={StepForward} look="icon" onClick={() => step(1)} />
      </div>
      <Scrubber />
      <Select
        label="Playback speed"
        bare
        value={speed.value}
        choices={SPEEDS}
        onChange={(value) => (speed.value = value)}
      />
      <div class="transport">
        <Button label="Undo" Icon={Undo2} look="icon" disabled={!canUndo.value} onClick={undo} />
        <Button label="Redo" Icon={Redo2} look="icon" disabled={!canRedo.value} onClick={redo} />
      </div>
    </div>
  );
}
