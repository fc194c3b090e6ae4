// Lists the keys, and sends the game those that a phone lacks or a browser keeps for itself.

import { createElement } from '../dom';
import { isGameKey } from './keyboard';
import { row, showDialog, textButton, textElement } from './widgets';

const KEYS = [
  ['.', 'Skip a line of talk'],
  ['Esc', 'Skip a cutscene'],
  ['Space', 'Pause, unless the game has a use for it'],
  ['[  ]', 'Go back ten seconds; fast-forward'],
  ['Arrows', 'Move the cursor, with Shift by one pixel'],
  ['Enter', 'Click, with Shift the right button'],
  ['Long press', 'Right click'],
] as const;

const NAMED_KEYS = ['Enter', 'Backspace', 'Tab', 'Space', 'F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9'];

export function showKeysDialog(root: ShadowRoot, send: (keys: string[]) => void): HTMLDialogElement {
  const sendAndClose = (keys: string[]): void => {
    dialog.close();
    send(keys);
  };
  const field = createElement('input', {
    type: 'text',
    'aria-label': 'Text to type',
    placeholder: 'Text to type',
    autocapitalize: 'off',
    maxlength: '80',
  });
  const withControl = createElement('input', { type: 'checkbox' });
  const label = createElement('label', {}, withControl, new Text('Ctrl'));
  const form = createElement(
    'form',
    { class: 'row' },
    field,
    label,
    textElement('button', 'Send', { class: 'primary' }),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    const named = (key: string): string => (withControl.checked && /[a-z]/i.test(key) ? `Control+${key}` : key);
    sendAndClose([...field.value].filter(isGameKey).map(named));
  };
  const list = KEYS.flatMap(([key, meaning]) => [textElement('dt', key), textElement('dd', meaning)]);
  const dialog = showDialog(
    root,
    'Keys',
    createElement('dl', {}, ...list),
    textElement('p', 'Other keys go to the game while it runs and has the focus. Or send them from here:'),
    form,
    row(...NAMED_KEYS.map((key) => textButton(key, () => sendAndClose([key])))),
  );
  return dialog;
}
