// The game: its rooms, as thumbnails that can be searched, and the demo's scenes.

import { useSignal } from '@preact/signals';
import { ArrowLeft, Eraser, Play, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Game } from '../../core/game';
import { isRemembering } from '../opening/memory';
import { forgetEverything, showScene } from '../opening/open';
import { sceneOnStage } from '../opening/scenarios';
import { firstScene, sceneGroups } from '../registry';
import { inspectGame, roomId, type RoomEntry, type RoomSurvey } from '../state/inspect';
import { demo, enterRoom, game, ownGame } from '../state/library';
import { attempt } from '../state/notices';
import { session } from '../state/stage';
import { isStageAlone } from '../state/view';
import { Button } from '../ui/controls';
import { scrollInto } from '../ui/scrolling';
import { useSighting } from '../ui/sighting';
import { count } from '../ui/words';

/** Decodes the room when it first comes into view, so that a large game opens as fast as a small one. */
function Room({ of, room: { id, name }, isCurrent }: { of: Game; room: RoomEntry; isCurrent: boolean }): VNode {
  const [survey, setSurvey] = useState<RoomSurvey>();
  const draw = (seen: HTMLCanvasElement): void => setSurvey(attempt(() => inspectGame(of).thumbnail(id, seen)));
  const canvas = useSighting(draw, [of, id]);
  useEffect(() => {
    if (isCurrent) scrollInto(canvas.current!.closest('li')!, '.rooms', '.library-body');
  }, [isCurrent]);
  return (
    <li>
      <button
        class="room"
        aria-current={isCurrent}
        title={survey?.error}
        onClick={() => attempt(() => enterRoom(of, id))}
      >
        <span class={survey?.isBlank ? 'thumbnail blank' : 'thumbnail'}>
          <canvas ref={canvas} width={1} height={1} aria-hidden="true" />
        </span>
        <span class="room-name">
          <b>{id}</b> {name}
        </span>
        {survey?.error ? (
          <span class="hint bad">
            <TriangleAlert size={12} aria-hidden="true" /> damaged
          </span>
        ) : (
          <span class="hint">{survey && (survey.boxes > 0 ? count(survey.boxes, 'box', 'boxes') : 'no floor')}</span>
        )}
      </button>
    </li>
  );
}

function Rooms({ of }: { of: Game }): VNode {
  const rooms = useMemo(() => attempt(() => inspectGame(of).rooms()) ?? [], [of]);
  const search = useSignal('');
  const wanted = search.value.trim().toLowerCase();
  const found = rooms.filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(wanted));
  const current = session.value?.game === of ? roomId.value : undefined;
  return (
    <>
      <input
        type="search"
        aria-label="Search rooms"
        placeholder="Search rooms"
        value={search}
        onInput={(event) => (search.value = event.currentTarget.value)}
      />
      <ul class="rooms" aria-label="Rooms">
        {found.map((room) => (
          <Room key={room.id} of={of} room={room} isCurrent={room.id === current} />
        ))}
      </ul>
      {found.length === 0 && <p class="hint">No room has that name or number.</p>}
    </>
  );
}

function Scenes(): VNode {
  return (
    <ul class="scenes" aria-label="Scenes">
      {sceneGroups.flat().map((scene) => (
        <li key={scene.title} class={sceneGroups.some(([first]) => first === scene) ? 'first' : undefined}>
          <Button
            label={scene.title}
            Icon={Play}
            look="quiet"
            aria-current={scene === sceneOnStage.value}
            onClick={() => showScene(scene)}
          />
        </li>
      ))}
    </ul>
  );
}

export function Library(): VNode {
  const [listed, own] = [game.value, ownGame.value];
  const isDemo = listed === demo.value;
  return (
    <nav class="library" aria-label="Game" hidden={isStageAlone.value}>
      {listed && (
        <div class="library-body" key={listed}>
          <div>
            <h2>{isDemo ? 'Demo game' : listed.info.name}</h2>
            <p class="hint">
              SCUMM v{listed.info.version} · {count(listed.info.rooms.length, 'room')}
            </p>
          </div>
          {isDemo && <Scenes />}
          <Rooms of={listed} />
        </div>
      )}
      <div class="library-foot">
        {!isDemo && <Button label="Demo" Icon={ArrowLeft} look="quiet" onClick={() => showScene(firstScene)} />}
        {own && own !== listed && (
          <Button label={`Back to ${own.info.name}`} look="quiet" onClick={() => attempt(() => enterRoom(own))} />
        )}
        {(own || isRemembering.value) && (
          <Button
            label="Forget"
            Icon={Eraser}
            title="Remove the game and the scenario from this browser"
            look="quiet"
            onClick={forgetEverything}
          />
        )}
      </div>
    </nav>
  );
}
