// Starts the app.

import { render } from 'preact';
import { openLink, start } from './opening/open';
import { App } from './shell/App';
import { listenForShortcuts } from './shell/shortcuts';
import { keepLookingAhead } from './state/lookAhead';
import { report } from './state/notices';

addEventListener('error', ({ error }) => {
  // A ResizeObserver that needs a second frame sends this event too, with no error.
  if (error) report(error);
});
addEventListener('unhandledrejection', ({ reason }) => report(reason));
addEventListener('hashchange', () => location.hash.length > 1 && openLink(location.hash));
listenForShortcuts();
keepLookingAhead();

render(<App />, document.getElementById('app')!);
start();
