// Arithmetic that JavaScript lacks.

/** `value`, brought into the range from `min` to `max`. If they cross, `min` wins. */
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

/** Whether two points or rectangles have the same coordinates. Two missing ones count as the same. */
export const sameCoordinates = (a: readonly number[] | undefined, b: readonly number[] | undefined): boolean =>
  a?.length === b?.length && (a ?? []).every((value, index) => value === b?.[index]);
