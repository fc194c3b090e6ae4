// Draws the current step of the inspected planner call on the stage.

import type { Shape } from '../../core/types';
import { COLOURS, label, shape } from '../ui/shapes';
import { type Area, isPoint, passageArea, portalName } from './house';
import { currentStep, type InspectedCall, inspectedCall, replay, stepIndex, steps } from './planner';
import { areaOutline, centredLabel, cornersOf } from './shapes';
import { signed } from './words';

/** The first `count` door scores, with the latest highlighted. After the last, the chosen door is highlighted instead. */
function doorShapes({ house, call, portal: chosen }: InspectedCall, count: number): Shape[] {
  const isComplete = steps.value[stepIndex.value + 1]?.phase !== 'doors';
  const doors = isComplete ? call.doors : call.doors.slice(0, count);
  return doors.flatMap(({ portal, score }, index) => {
    const area = passageArea(house.portals![portal]!);
    if (score === undefined) return [centredLabel(area, '×', COLOURS.bad)];
    const text = `${portalName(house, portal)}: ${signed(score)}`;
    const isHighlighted = isComplete ? portal === chosen : index === count - 1;
    if (!isHighlighted) return [centredLabel(area, text, COLOURS.plain)];
    return [areaOutline(area, COLOURS.accent), centredLabel(area, text, COLOURS.accent)];
  });
}

function goalShape(goal: Area): Shape {
  if (isPoint(goal)) return shape('dot', cornersOf(goal), COLOURS.good, { width: 11 });
  return shape('polygon', cornersOf(goal), COLOURS.good, { width: 3 });
}

export function plannerShapes(): Shape[] {
  const inspected = inspectedCall.value;
  const step = currentStep.value;
  const state = replay.value;
  if (!inspected || !step || !state) return [];
  const { start, goal, destination = goal } = inspected.call;
  const startDot = shape('dot', [start], COLOURS.plain, { width: 9 });
  if (step.phase === 'doors') {
    const [left, top, right] = destination;
    const goalLabel = label([(left + right) / 2, top - 5], 'goal', COLOURS.good);
    return [...doorShapes(inspected, step.index + 1), goalShape(destination), goalLabel, startDot];
  }
  return [
    ...state.shapes,
    shape('line', state.points, COLOURS.plain, { width: 2.5 }),
    shape('dot', state.points, COLOURS.plain),
    goalShape(goal),
    startDot,
  ];
}
