// Keys that the Draw and Edit tools share.

export const isDeleteKey = ({ type, key }: KeyboardEvent): boolean =>
  type === 'keydown' && (key === 'Delete' || key === 'Backspace');
