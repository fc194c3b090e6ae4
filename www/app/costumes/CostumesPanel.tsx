// The costume browser: every costume of the game, and under it the one that is selected.

import { computed, useSignal } from '@preact/signals';
import { Shirt, TriangleAlert, UserPlus } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { addActor } from '../basics/actors';
import { actorInfo, isSeenFromAbove, roomId } from '../state/inspect';
import { record } from '../state/recording';
import { rules, session } from '../state/stage';
import { selectedActorId } from '../state/view';
import { Button } from '../ui/controls';
import { Section } from '../ui/layout';
import { scrollInto } from '../ui/scrolling';
import { useWhenVisible } from '../ui/visibility';
import { count } from '../ui/words';
import { Chores } from './Chores';
import { type CostumeSource, CostumePreview } from './preview';

const wornCostume = computed(() =>
  selectedActorId.value === undefined ? undefined : actorInfo(selectedActorId.value)?.costume,
);

function Thumbnail({
  source,
  isSelected,
  select,
}: {
  source: CostumeSource;
  isSelected: boolean;
  select: () => void;
}): VNode {
  const [isDamaged, setDamaged] = useState(false);
  const draw = (canvas: HTMLCanvasElement): void => {
    try {
      const preview = new CostumePreview(source);
      preview.drawThumbnail(canvas);
      setDamaged(preview.info.fault !== undefined);
      preview.free();
    } catch {
      // The reason is shown once the costume is selected.
      setDamaged(true);
    }
  };
  const canvas = useWhenVisible(draw, [source.game, source.room]);
  useEffect(() => {
    if (isSelected) scrollInto(canvas.current!.parentElement!, '.costume-list');
  }, [isSelected]);
  const name = `Costume ${source.costume}${isDamaged ? ', damaged' : ''}`;
  return (
    <button class="figure" aria-label={name} aria-pressed={isSelected} onClick={select}>
      <canvas ref={canvas} width={1} height={1} />
      <span>
        {isDamaged && <TriangleAlert class="bad" size={12} />} {source.costume}
      </span>
    </button>
  );
}

export function CostumesPanel(): VNode {
  const selected = useSignal<number>();
  const game = session.value?.game;
  const costumes = game?.info.costumes ?? [];
  const costume = [selected.value, wornCostume.value, costumes[0]].find(
    (id) => id !== undefined && costumes.includes(id),
  );
  if (!game || costume === undefined) return <p class="section hint">This game has no costumes.</p>;
  const source = { game, room: roomId.value, rules: rules.value, costume };
  const actor = selectedActorId.value;
  const isFromAbove = isSeenFromAbove.value;
  const actions = (
    <div class="row">
      <Button
        label="Wear"
        title="Dress the selected actor in this costume"
        Icon={Shirt}
        disabled={isFromAbove || actor === undefined || costume === wornCostume.value}
        onClick={() => record([{ op: 'costume', actor, costume }])}
      />
      <Button label="Add to room" Icon={UserPlus} disabled={isFromAbove} onClick={() => addActor(costume)} />
    </div>
  );
  return (
    <>
      <Section title={count(costumes.length, 'costume')}>
        <div class="figures costume-list">
          {costumes.map((id) => (
            <Thumbnail
              key={id}
              source={{ ...source, costume: id }}
              isSelected={id === costume}
              select={() => (selected.value = id)}
            />
          ))}
        </div>
      </Section>
      <Section title={`Costume ${costume}`} actions={actions}>
        {isFromAbove && (
          <p class="hint">
            People in a house are seen from above, and wear no costumes. Open a room to try this one on.
          </p>
        )}
        <Chores key={costume} source={source} />
      </Section>
    </>
  );
}
