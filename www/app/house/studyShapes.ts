// The step of the planner call that is being studied, on the stage.

import type { Shape } from '../../core/types';
import { INK, label, shape } from '../ui/shapes';
import { type Area, passage, portalName } from './house';
import { cornersOf, middleLabel, outline } from './shapes';
import { type Study, place, replay, steps, step, study } from './study';
import { signed } from './words';

/** The first `count` scores. Once all are in, the chosen door stands out and those with none are marked. */
function doorShapes({ house, call, portal: chosen }: Study, count: number): Shape[] {
  const isComplete = steps.value[step.value + 1]?.phase !== 'doors';
  return call.doors.slice(0, isComplete ? undefined : count).flatMap(({ portal, score }, index) => {
    const area = passage(house.portals![portal]!);
    if (score === undefined) return [middleLabel(area, '×', INK.bad)];
    const standsOut = isComplete ? portal === chosen : index === count - 1;
    const text = middleLabel(
      area,
      `${portalName(house, portal)}: ${signed(score)}`,
      standsOut ? INK.accent : INK.plain,
    );
    return standsOut ? [outline(area, INK.accent), text] : [text];
  });
}

function goalShape(goal: Area): Shape {
  const isSpot = goal[0] === goal[2] && goal[1] === goal[3];
  return shape(isSpot ? 'dot' : 'polygon', cornersOf(goal), INK.good, isSpot ? { width: 11 } : { width: 3 });
}

export function studyShapes(): Shape[] {
  const [current, here, state] = [study.value, place.value, replay.value];
  if (!current || !here || !state) return [];
  const { start, goal, destination = goal } = current.call;
  const startDot = shape('dot', [start], INK.plain, { width: 9 });
  if (here.phase === 'doors') {
    const name = label([(destination[0] + destination[2]) / 2, destination[1] - 5], 'goal', INK.good);
    return [...doorShapes(current, here.index + 1), goalShape(destination), name, startDot];
  }
  return [
    ...state.shapes,
    shape('line', state.points, INK.plain, { width: 2.5 }),
    shape('dot', state.points, INK.plain),
    goalShape(goal),
    startDot,
  ];
}
