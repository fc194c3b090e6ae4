// A costume's chores, playing in four directions, and the limbs of one direction one by one.

import { Pause, Play, RotateCcw, StepForward } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { TICK_MS } from '../../core/session';
import { messageOf } from '../../core/wasm';
import { requestFrames } from '../../player/frameLoop';
import { tryOrReport } from '../state/notices';
import { prefersReducedMotion } from '../state/view';
import { Button, Select } from '../ui/controls';
import { Fold } from '../ui/layout';
import { choreName, FACINGS } from '../ui/words';
import { LimbStream } from './LimbStream';
import { type CostumeSource, CostumePreview } from './preview';

const WALK_CHORE = 2;
/** An index of `FACINGS`. */
const SOUTH = 2;

/** Calls `onTick` at game speed, on the page's one animation loop. */
function useTicks(isPlaying: boolean, onTick: () => void, restartOn: unknown): void {
  useEffect(() => {
    let isRunning = isPlaying;
    let unspentMs = 0;
    requestFrames((elapsed) => {
      unspentMs += elapsed;
      while (isRunning && unspentMs >= TICK_MS) {
        unspentMs -= TICK_MS;
        onTick();
      }
      return isRunning;
    });
    return () => void (isRunning = false);
  }, [isPlaying, restartOn]);
}

/** Previews the wanted chore, or else the costume's first. A costume that cannot be read gives the reason instead. */
function openPreview(source: CostumeSource, wanted: number): { preview: CostumePreview; chore: number } | string {
  try {
    const preview = new CostumePreview(source, wanted);
    const { chores } = preview.info;
    if (chores.includes(wanted) || chores[0] === undefined) return { preview, chore: wanted };
    preview.free();
    return openPreview(source, chores[0]);
  } catch (error) {
    return messageOf(error);
  }
}

export function Chores({ source }: { source: CostumeSource }): VNode {
  // An object, so that setting the same chore again restarts it.
  const [wanted, setWanted] = useState({ chore: WALK_CHORE });
  const [facing, setFacing] = useState(SOUTH);
  const [isPlaying, setPlaying] = useState(!prefersReducedMotion());
  const [, countTick] = useState(0);
  const result = useMemo(() => openPreview(source, wanted.chore), [source.game, source.room, source.rules, wanted]);
  const preview = typeof result === 'string' ? undefined : result.preview;
  const advance = (): void => {
    preview?.advance();
    countTick((ticks) => ticks + 1);
  };
  useTicks(isPlaying, advance, preview);
  useEffect(() => () => preview?.free(), [preview]);
  if (typeof result === 'string') return <p class="bad">{result}</p>;

  const { chore } = result;
  const { format, colours, hasWestArt, chores, fault } = result.preview.info;
  // The ref is a new function at each render, so the canvas is drawn at each tick.
  const picture = (direction: number, limb?: number): VNode => (
    <canvas
      ref={(canvas) => void (canvas && tryOrReport(() => result.preview.draw(canvas, direction, limb)))}
      aria-hidden="true"
    />
  );
  const step = (): void => {
    setPlaying(false);
    advance();
  };
  return (
    <>
      {fault && <p class="bad">{fault}</p>}
      <div class="row chore-bar">
        <Select
          label="Chore"
          value={chore}
          choices={chores.map((id) => [id, choreName(id)])}
          onChange={(id) => setWanted({ chore: id })}
        />
        <Button label="Restart the chore" Icon={RotateCcw} variant="icon" onClick={() => setWanted({ chore })} />
        <Button
          label={isPlaying ? 'Pause the chore' : 'Play the chore'}
          Icon={isPlaying ? Pause : Play}
          variant="icon"
          onClick={() => setPlaying(!isPlaying)}
        />
        <Button label="Step the chore" Icon={StepForward} variant="icon" onClick={step} />
      </div>
      <div class="figures directions" role="group" aria-label="Direction">
        {FACINGS.map(([, name], direction) => (
          <button key={name} class="figure" aria-pressed={direction === facing} onClick={() => setFacing(direction)}>
            {picture(direction)}
            <span>{name}</span>
          </button>
        ))}
      </div>
      <Fold title="Limb by limb">
        {result.preview.limbs(facing).map((limb) => (
          <div key={limb.limb} class="limb-row">
            <div class="figure">{picture(facing, limb.limb)}</div>
            <LimbStream limb={limb} />
          </div>
        ))}
        <p class="hint">
          Format 0x{format.toString(16)} · {colours} colours · West {hasWestArt ? 'has its own art' : 'mirrors East'}.
          The colours are this room’s.
        </p>
      </Fold>
    </>
  );
}
