// The costume browser: every costume of the game, and under it the one that is chosen.

import { computed, useSignal } from '@preact/signals';
import { Shirt, TriangleAlert, UserPlus } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { addActor } from '../basics/cast';
import { actorFacts, roomId } from '../state/inspect';
import { record } from '../state/recording';
import { rules, session } from '../state/stage';
import { selectedId } from '../state/view';
import { Button } from '../ui/controls';
import { Section } from '../ui/layout';
import { scrollInto } from '../ui/scrolling';
import { useSighting } from '../ui/sighting';
import { count } from '../ui/words';
import { Chores } from './Chores';
import { type Part, Rehearsal } from './rehearsal';

const worn = computed(() => (selectedId.value === undefined ? undefined : actorFacts(selectedId.value)?.costume));

function Portrait({ part, isChosen, choose }: { part: Part; isChosen: boolean; choose: () => void }): VNode {
  const [isDamaged, setDamaged] = useState(false);
  const draw = (canvas: HTMLCanvasElement): void => {
    try {
      const rehearsal = new Rehearsal(part);
      rehearsal.drawPortrait(canvas);
      setDamaged(rehearsal.facts.fault !== undefined);
      rehearsal.release();
    } catch {
      // Choosing it gives the reason.
      setDamaged(true);
    }
  };
  const canvas = useSighting(draw, [part.game, part.room]);
  useEffect(() => {
    if (isChosen) scrollInto(canvas.current!.parentElement!, '.wardrobe');
  }, [isChosen]);
  const name = `Costume ${part.costume}${isDamaged ? ', damaged' : ''}`;
  return (
    <button class="figure" aria-label={name} aria-pressed={isChosen} onClick={choose}>
      <canvas ref={canvas} width={1} height={1} />
      <span>
        {isDamaged && <TriangleAlert class="bad" size={12} />} {part.costume}
      </span>
    </button>
  );
}

export function CostumesPanel(): VNode {
  const chosen = useSignal<number>();
  const game = session.value?.game;
  const costumes = game?.info.costumes ?? [];
  const costume = [chosen.value, worn.value, costumes[0]].find((id) => id !== undefined && costumes.includes(id));
  if (!game || costume === undefined) return <p class="section hint">This game has no costumes.</p>;
  const part = { game, room: roomId.value, rules: rules.value, costume };
  const actor = selectedId.value;
  const actions = (
    <div class="row">
      <Button
        label="Wear"
        title="Dress the selected actor in this costume"
        Icon={Shirt}
        disabled={actor === undefined || costume === worn.value}
        onClick={() => record([{ op: 'costume', actor, costume }])}
      />
      <Button label="Add to room" Icon={UserPlus} onClick={() => addActor(costume)} />
    </div>
  );
  return (
    <>
      <Section title={count(costumes.length, 'costume')}>
        <div class="figures wardrobe">
          {costumes.map((id) => (
            <Portrait
              key={id}
              part={{ ...part, costume: id }}
              isChosen={id === costume}
              choose={() => (chosen.value = id)}
            />
          ))}
        </div>
      </Section>
      <Section title={`Costume ${costume}`} actions={actions}>
        <Chores key={costume} part={part} />
      </Section>
    </>
  );
}
