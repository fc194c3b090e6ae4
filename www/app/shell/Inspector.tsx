// The panels, one at a time, under a row of tabs.

import { effect } from '@preact/signals';
import type { VNode } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { messageOf } from '../../core/wasm';
import { COMMON_PANELS } from '../basics/panels';
import type { Panel } from '../extension';
import { onlyAvailable, panels } from '../registry';
import { session } from '../state/stage';
import { arePanelsHidden, panelId } from '../state/view';
import { Button } from '../ui/controls';

// Opening a panel brings the panels back if they were hidden.
effect(() => {
  void panelId.value;
  arePanelsHidden.value = false;
});

/** Shows a panel's error in its place, so that the rest of the page goes on working. */
function ErrorBoundary({ panel: { View } }: { panel: Panel }): VNode {
  const [error, retry] = useErrorBoundary() as [unknown, () => void];
  if (!error) return <View />;
  return (
    <div class="section">
      <p role="alert">This panel failed: {messageOf(error)}</p>
      <Button label="Try again" onClick={retry} />
    </div>
  );
}

export function Inspector(): VNode {
  const all = [...panels.value, ...onlyAvailable(COMMON_PANELS)];
  const current = all.find(({ id }) => id === panelId.value) ?? all[0]!;
  const moveByKey = (event: KeyboardEvent): void => {
    const index = all.indexOf(current);
    const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % all.length, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    panelId.value = all.at(target)!.id;
    document.getElementById(`tab-${panelId.value}`)?.focus();
  };
  return (
    <aside class="inspector" aria-label="Inspector" hidden={arePanelsHidden.value}>
      <div class="tabs" role="tablist" aria-label="Panels" onKeyDown={moveByKey}>
        {all.map(({ id, title, Icon }) => (
          <button
            key={id}
            id={`tab-${id}`}
            role="tab"
            aria-selected={id === current.id}
            aria-controls="panel"
            tabIndex={id === current.id ? 0 : -1}
            onClick={() => (panelId.value = id)}
          >
            <Icon size={17} aria-hidden="true" />
            {title}
          </button>
        ))}
      </div>
      <div key={current.id} id="panel" class="panel" role="tabpanel" aria-labelledby={`tab-${current.id}`} tabIndex={0}>
        {session.value && <ErrorBoundary panel={current} />}
      </div>
    </aside>
  );
}
