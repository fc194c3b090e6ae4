// The library: the game's rooms, as thumbnails that can be searched, and the demo's scenes.

import { useSignal } from '@preact/signals';
import { ArrowLeft, Eraser, Gamepad2, Play, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Release } from '#wasm';
import type { Game } from '../../core/game';
import { hasStoredData } from '../opening/storage';
import { forgetEverything, openScene } from '../opening/open';
import { sceneOnStage } from '../opening/scenarios';
import { firstScene, sceneGroups } from '../registry';
import { RoomActions } from '../scripts/RoomActions';
import { inspectGame, roomId, type RoomEntry, type RoomSurvey } from '../state/inspect';
import { demoGame, startInRoom, startPlay, listedGame, missingGame, userGame } from '../state/library';
import { tryOrReport } from '../state/notices';
import { isPlay, session } from '../state/stage';
import { arePanelsHidden } from '../state/view';
import { Button } from '../ui/controls';
import { scrollInto } from '../ui/scrolling';
import { useWhenVisible } from '../ui/visibility';
import { count } from '../ui/words';
import { BlankStarts } from './Welcome';

/** Decodes the room when it first comes into view, so that a large game opens as fast as a small one. */
function Room({ game, room: { id, name }, isCurrent }: { game: Game; room: RoomEntry; isCurrent: boolean }): VNode {
  const [summary, setSummary] = useState<RoomSurvey>();
  const draw = (visible: HTMLCanvasElement): void =>
    setSummary(tryOrReport(() => inspectGame(game).thumbnail(id, visible)));
  const canvas = useWhenVisible(draw, [game, id]);
  useEffect(() => {
    if (isCurrent) scrollInto(canvas.current!.closest('li')!, '.rooms', '.library-body');
  }, [isCurrent]);
  return (
    <li>
      <button
        class="room"
        aria-current={isCurrent}
        title={summary?.error ?? 'Look at this room, with no scripts running'}
        onClick={() => tryOrReport(() => startInRoom(game, id))}
      >
        <span class={summary?.isBlank ? 'thumbnail blank' : 'thumbnail'}>
          <canvas ref={canvas} width={1} height={1} aria-hidden="true" />
        </span>
        <span class="room-name">
          <b>{id}</b> {name}
        </span>
        {summary?.error ? (
          <span class="hint bad">
            <TriangleAlert size={12} aria-hidden="true" /> damaged
          </span>
        ) : (
          <span class="hint">{summary && (summary.boxes > 0 ? count(summary.boxes, 'box', 'boxes') : 'no floor')}</span>
        )}
      </button>
      {!summary?.error && <RoomActions game={game} room={id} />}
    </li>
  );
}

function Rooms({ game }: { game: Game }): VNode {
  const rooms = useMemo(() => tryOrReport(() => inspectGame(game).rooms()) ?? [], [game]);
  const search = useSignal('');
  const wanted = search.value.trim().toLowerCase();
  const found = rooms.filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(wanted));
  const current = session.value?.game === game ? roomId.value : undefined;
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
          <Room key={room.id} game={game} room={room} isCurrent={room.id === current} />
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
            variant="quiet"
            aria-current={scene === sceneOnStage.value}
            onClick={() => openScene(scene)}
          />
        </li>
      ))}
    </ul>
  );
}

/** Stands in for the rooms of a game that a link names, which would otherwise seem to be those of the listed one. */
function MissingGame({ name, version }: Partial<Release>): VNode {
  return (
    <div class="library-body">
      <div>
        <h2>{name ?? 'Its game'}</h2>
        <p class="hint">{version && `SCUMM v${version} · `}not open here</p>
      </div>
      <p class="hint missing">Open or drop the game’s files to see its art and its other rooms.</p>
    </div>
  );
}

export function Library(): VNode {
  const missing = missingGame.value;
  const listed = missing ? undefined : listedGame.value;
  const own = userGame.value;
  const isDemo = !missing && listed === demoGame.value;
  return (
    <nav class="library" aria-label="Game" hidden={arePanelsHidden.value}>
      {missing && <MissingGame {...missing} />}
      {listed && (
        <div class={isDemo ? 'library-body' : 'library-body rooms-only'} key={listed}>
          <div class="game-head">
            <div>
              <h2>{isDemo ? 'Demo game' : listed.info.name}</h2>
              <p class="hint">
                SCUMM v{listed.info.version} · {count(listed.info.rooms.length, 'room')}
              </p>
            </div>
            <Button
              label="Play"
              aria-label="Play the game"
              title="Start the game from its beginning, with its scripts running"
              Icon={Gamepad2}
              variant={isDemo || isPlay.value ? 'plain' : 'primary'}
              onClick={() => tryOrReport(() => startPlay(listed))}
            />
          </div>
          {isDemo && <Scenes />}
          <Rooms game={listed} />
        </div>
      )}
      <div class="library-foot">
        <BlankStarts />
        {!isDemo && <Button label="Demo" Icon={ArrowLeft} variant="quiet" onClick={() => openScene(firstScene)} />}
        {own && own !== listed && (
          <Button
            label={`Back to ${own.info.name}`}
            variant="quiet"
            onClick={() => tryOrReport(() => startInRoom(own))}
          />
        )}
        {(own || hasStoredData.value) && (
          <Button
            label="Forget"
            Icon={Eraser}
            title="Remove the game and the scenario from this browser"
            variant="quiet"
            onClick={forgetEverything}
          />
        )}
      </div>
    </nav>
  );
}
