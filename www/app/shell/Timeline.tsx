// Play, step and scrub, with a mark for each command; and undo.

import { computed } from '@preact/signals';
import { Pause, Play, Redo2, SkipBack, StepBack, StepForward, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { canRedo, canUndo, redo, undo } from '../state/history';
import { stepTick } from '../state/recording';
import { pauseAt, isPlay, isPlaying, scenario, tick, ticks, togglePlay } from '../state/stage';
import { playbackSpeed } from '../state/view';
import { Button, NumberField, Select } from '../ui/controls';
import { momentInWords, Visits } from './Visits';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8].map((value) => [value, `${value}×`] as const);
/** The track has this many places for a mark, and commands that fall on one place share it. */
const MARK_PLACES = 400;

/** An SVG path with a stroke for each command. Moves of the mouse would fill it, and are left out. */
const marks = computed(() => {
  const place = (at: number): number => Math.round((at / Math.max(1, ticks.value - 1)) * MARK_PLACES);
  const marked = scenario.value.commands?.filter(({ op }) => op !== 'point');
  const places = new Set(marked?.map((command) => place(command.tick)));
  return [...places].map((x) => `M${x} 0v1`).join('');
});

/** A phone's row of buttons has no room for a longer last tick beside the present one. */
const MAX_TICK_ON_PHONE = 999;

function Scrubber(): VNode {
  const last = ticks.value - 1;
  return (
    <>
      {isPlay.value && <Visits />}
      <div class="track" style={{ '--played': tick.value / Math.max(1, last) }}>
        <svg viewBox={`0 0 ${MARK_PLACES} 1`} preserveAspectRatio="none" aria-hidden="true">
          <path d={marks.value} />
        </svg>
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={momentInWords.value}
          min={0}
          max={last}
          value={tick.value}
          onInput={(event) => pauseAt(event.currentTarget.valueAsNumber)}
        />
      </div>
      <div class="tick" style={{ '--digits': `${last}`.length }}>
        <NumberField label="Tick" hideLabel value={tick.value} min={0} max={last} onChange={pauseAt} />
        <span class={last > MAX_TICK_ON_PHONE ? 'hint is-long' : 'hint'}>/ {last}</span>
      </div>
    </>
  );
}

export function Timeline(): VNode {
  return (
    <div class="timeline" role="group" aria-label="Playback">
      <div class="transport">
        <Button label="Go to the start" Icon={SkipBack} variant="icon" onClick={() => pauseAt(0)} />
        <Button label="Step back" Icon={StepBack} variant="icon" onClick={() => stepTick(-1)} />
        <Button
          label={isPlaying.value ? 'Pause' : 'Play'}
          Icon={isPlaying.value ? Pause : Play}
          variant="icon"
          id="play"
          onClick={togglePlay}
        />
        <Button label="Step forward" Icon={StepForward} variant="icon" onClick={() => stepTick(1)} />
      </div>
      <Scrubber />
      <Select
        label="Playback speed"
        hideLabel
        value={playbackSpeed.value}
        choices={SPEEDS}
        onChange={(value) => (playbackSpeed.value = value)}
      />
      <div class="transport">
        <Button label="Undo" Icon={Undo2} variant="icon" disabled={!canUndo.value} onClick={undo} />
        <Button label="Redo" Icon={Redo2} variant="icon" disabled={!canRedo.value} onClick={redo} />
      </div>
    </div>
  );
}
