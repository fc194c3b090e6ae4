// Starts the app.

import { render } from 'preact';
import { openLink, openInitialScenario } from './opening/open';
import { App } from './shell/App';
import { listenForShortcuts } from './shell/shortcuts';
import { prepareCheckpointsWhenIdle } from './state/checkpoints';
import { showError } from './state/notices';

addEventListener('error', ({ error }) => {
  // A ResizeObserver that needs a second frame sends this event too, with no error.
  if (error) showError(error);
});
addEventListener('unhandledrejection', ({ reason }) => showError(reason));
addEventListener('hashchange', () => {
  if (location.hash.length > 1) openLink(location.hash);
});
listenForShortcuts();
prepareCheckpointsWhenIdle();

document.getElementById('not-started')?.remove();
render(<App />, document.getElementById('app')!);
openInitialScenario();
