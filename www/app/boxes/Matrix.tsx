// The box matrix as a table. Pointing at a cell shows its chain of hops in the room.

import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Shape } from '../../core/types';
import { type BoxFacts, boxes } from '../state/inspect';
import { INK, shape } from '../ui/shapes';
import { glanced, outline } from './highlight';

type Cell = [from: number, to: number];

const MOVES: Record<string, Cell> = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** Follows the matrix until it arrives, has no hop, or comes back to a box. */
function chainOf(all: BoxFacts[], [from, to]: Cell): number[] {
  const chain = [from];
  while (chain.at(-1) !== to) {
    const next = all[chain.at(-1)! - 1]?.hops[to - 1];
    if (!next || !all[next - 1] || chain.includes(next)) break;
    chain.push(next);
  }
  return chain;
}

function chainShapes(all: BoxFacts[], cell: Cell): Shape[] {
  const chain = chainOf(all, cell);
  const centres = chain.map((id) => all[id - 1]!.centre);
  const missed = chain.at(-1) === cell[1] ? [] : outline(cell[1], INK.bad);
  return [...chain.flatMap((id) => outline(id)), ...missed, shape('line', centres, INK.plain, { width: 2 })];
}

function describe(all: BoxFacts[], cell: Cell): string {
  const chain = chainOf(all, cell);
  if (cell[0] === cell[1]) return `Box ${cell[0]} itself.`;
  if (chain.length === 1) return `There is no way from box ${cell[0]} to box ${cell[1]}.`;
  return `${chain.join(' → ')}${chain.at(-1) === cell[1] ? '' : `, and never to ${cell[1]}`}`;
}

function cellOf({ target }: Event): Cell | undefined {
  const cell = target instanceof Element ? target.closest('td') : null;
  return cell && cell.cellIndex > 0
    ? [(cell.parentElement as HTMLTableRowElement).rowIndex, cell.cellIndex]
    : undefined;
}

export function Matrix(): VNode {
  const all = boxes.value;
  const active = useSignal<Cell>();
  const cell = active.value?.every((id) => id <= all.length) ? active.value : undefined;
  const point = (at: Cell | undefined): void => {
    active.value = at;
    glanced.value = at && chainShapes(all, at);
  };
  const moveByKey = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const within = (id: number): number => Math.max(1, Math.min(id, all.length));
    const [from, to] = cell ? [within(cell[0] + move[0]), within(cell[1] + move[1])] : [1, 1];
    point([from, to]);
    (event.currentTarget as Element)
      .querySelector('table')
      ?.rows[from]?.cells[to]?.scrollIntoView({ block: 'nearest' });
  };
  const kind = (from: number, to: number, hop: number): string =>
    `${from === to ? 'self' : hop === to ? 'direct' : hop ? 'far' : 'none'} ${from === cell?.[0] && to === cell[1] ? 'active' : ''}`;
  return (
    <>
      <div
        class="matrix"
        role="group"
        aria-label="Box matrix. The arrow keys move between cells."
        tabIndex={0}
        onKeyDown={moveByKey}
        onPointerOver={(event) => point(cellOf(event))}
        onPointerLeave={({ pointerType }) => pointerType !== 'touch' && point(undefined)}
        onBlur={() => point(undefined)}
      >
        <table>
          <thead>
            <tr>
              <th scope="col">
                <span class="unseen">From box</span>
              </th>
              {all.map(({ id }) => (
                <th key={id} scope="col">
                  {id}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {all.map(({ id, hops }) => (
              <tr key={id}>
                <th scope="row">{id}</th>
                {hops.map((hop, index) => (
                  <td key={index} class={kind(id, index + 1, hop)}>
                    {hop || '–'}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="hint matrix-caption" role="status">
        {cell ? describe(all, cell) : 'From the row’s box to the column’s, step into the box in the cell.'}
      </p>
    </>
  );
}
