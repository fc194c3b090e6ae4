// The box matrix as a table. Pointing at a cell shows its chain of hops in the room.

import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { clamp } from '../../core/numbers';
import type { Shape } from '../../core/types';
import { type BoxFacts, boxes } from '../state/inspect';
import { COLOURS, shape } from '../ui/shapes';
import { hoverHighlight, boxOutline } from './highlight';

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
  const missed = chain.at(-1) === cell[1] ? [] : boxOutline(cell[1], COLOURS.bad);
  return [...chain.flatMap((id) => boxOutline(id)), ...missed, shape('line', centres, COLOURS.plain, { width: 2 })];
}

function describe(all: BoxFacts[], cell: Cell): string {
  const chain = chainOf(all, cell);
  if (cell[0] === cell[1]) return `Box ${cell[0]} itself.`;
  if (chain.length === 1) return `There is no way from box ${cell[0]} to box ${cell[1]}.`;
  return `${chain.join(' → ')}${chain.at(-1) === cell[1] ? '' : `, and never to ${cell[1]}`}`;
}

function hopKind(from: number, to: number, hop: number): string {
  if (from === to) return 'self';
  if (hop === to) return 'direct';
  return hop ? 'far' : 'none';
}

function cellOf({ target }: Event): Cell | undefined {
  const cell = target instanceof Element ? target.closest('td') : null;
  if (!cell || cell.cellIndex === 0) return undefined;
  return [(cell.parentElement as HTMLTableRowElement).rowIndex, cell.cellIndex];
}

export function Matrix(): VNode {
  const all = boxes.value;
  const active = useSignal<Cell>();
  const cell = active.value?.every((id) => id <= all.length) ? active.value : undefined;
  const highlight = (at: Cell | undefined): void => {
    active.value = at;
    hoverHighlight.value = at && chainShapes(all, at);
  };
  const moveByKey = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const within = (id: number): number => clamp(id, 1, all.length);
    const [from, to] = cell ? [within(cell[0] + move[0]), within(cell[1] + move[1])] : [1, 1];
    highlight([from, to]);
    const table = (event.currentTarget as Element).querySelector('table');
    table?.rows[from]?.cells[to]?.scrollIntoView({ block: 'nearest' });
  };
  const cellClass = (from: number, to: number, hop: number): string => {
    const isActive = from === cell?.[0] && to === cell[1];
    return isActive ? `${hopKind(from, to, hop)} active` : hopKind(from, to, hop);
  };
  return (
    <>
      <div
        class="matrix"
        role="group"
        aria-label="Box matrix. The arrow keys move between cells."
        tabIndex={0}
        onKeyDown={moveByKey}
        onPointerOver={(event) => highlight(cellOf(event))}
        onPointerLeave={({ pointerType }) => pointerType !== 'touch' && highlight(undefined)}
        onBlur={() => highlight(undefined)}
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
                  <td key={index} class={cellClass(id, index + 1, hop)}>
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
