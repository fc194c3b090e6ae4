// A costume's chores, playing in four directions, and the limbs of one direction one by one.

import { Pause, Play, RotateCcw, StepForward } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { TICK_MS } from '../../core/session';
import { messageOf } from '../../core/wasm';
import { animate } from '../../player/clock';
import { attempt } from '../state/notices';
import { prefersStillness } from '../state/view';
import { Button, Select } from '../ui/controls';
import { choreName, FACINGS } from '../ui/words';
import { LimbStream } from './LimbStream';
import { type Part, Rehearsal } from './rehearsal';

const WALK = 2;
const SOUTH = 2;

/** Calls `onTick` at game speed, on the page's one animation loop. */
function useTicks(isPlaying: boolean, onTick: () => void, restartOn: unknown): void {
  useEffect(() => {
    let [isRunning, owed] = [isPlaying, 0];
    animate((elapsed) => {
      for (owed += elapsed; isRunning && owed >= TICK_MS; owed -= TICK_MS) onTick();
      return isRunning;
    });
    return () => void (isRunning = false);
  }, [isPlaying, restartOn]);
}

function rehearse(part: Part, wanted: number): { rehearsal: Rehearsal; chore: number } | string {
  try {
    const rehearsal = new Rehearsal(part, wanted);
    const { chores } = rehearsal.facts;
    if (chores.includes(wanted) || chores[0] === undefined) return { rehearsal, chore: wanted };
    rehearsal.release();
    return rehearse(part, chores[0]);
  } catch (error) {
    return messageOf(error);
  }
}

export function Chores({ part }: { part: Part }): VNode {
  const [wanted, setWanted] = useState({ chore: WALK });
  const [facing, setFacing] = useState(SOUTH);
  const [isPlaying, setPlaying] = useState(!prefersStillness());
  const [, countTick] = useState(0);
  const result = useMemo(() => rehearse(part, wanted.chore), [part.game, part.room, part.rules, wanted]);
  const rehearsal = typeof result === 'string' ? undefined : result.rehearsal;
  const advance = (): void => {
    rehearsal?.advance();
    countTick((ticks) => ticks + 1);
  };
  useTicks(isPlaying, advance, rehearsal);
  useEffect(() => () => rehearsal?.release(), [rehearsal]);
  if (typeof result === 'string') return <p class="bad">{result}</p>;

  const { chore } = result;
  const { format, colours, hasWestArt, chores, fault } = result.rehearsal.facts;
  // A new ref at each rendering, so each tick is drawn.
  const picture = (side: number, limb?: number): VNode => (
    <canvas
      ref={(canvas) => void (canvas && attempt(() => result.rehearsal.draw(canvas, side, limb)))}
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
        <Button label="Restart the chore" Icon={RotateCcw} look="icon" onClick={() => setWanted({ chore })} />
        <Button
          label={isPlaying ? 'Pause the chore' : 'Play the chore'}
          Icon={isPlaying ? Pause : Play}
          look="icon"
          onClick={() => setPlaying(!isPlaying)}
        />
        <Button label="Step the chore" Icon={StepForward} look="icon" onClick={step} />
      </div>
      <div class="figures directions" role="group" aria-label="Direction">
        {FACINGS.map(([, name], side) => (
          <button key={name} class="figure" aria-pressed={side === facing} onClick={() => setFacing(side)}>
            {picture(side)}
            <span>{name}</span>
          </button>
        ))}
      </div>
      {result.rehearsal.limbs(facing).map((limb) => (
        <div key={limb.limb} class="limb-row">
          <div class="figure">{picture(facing, limb.limb)}</div>
          <LimbStream limb={limb} />
        </div>
      ))}
      <p class="hint">
        Format 0x{format.toString(16)} · {colours} colours · West {hasWestArt ? 'has its own art' : 'mirrors East'}. The
        colours are this room’s.
      </p>
    </>
  );
}
