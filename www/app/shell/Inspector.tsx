// The panels, one at a time, under a row of tasks and a row of that task's panels.

import type { TargetedKeyboardEvent, VNode } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { messageOf } from '../../core/wasm';
import type { Panel } from '../extension';
import { session } from '../state/stage';
import { arePanelsHidden, panelId } from '../state/view';
import { Button } from '../ui/controls';
import { openPanel, openTask, tasks } from './tasks';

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

function moveByKey(event: TargetedKeyboardEvent<HTMLElement>): void {
  const tabs = [...event.currentTarget.querySelectorAll('button')];
  const index = tabs.findIndex((tab) => tab.ariaSelected === 'true');
  const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (target === undefined) return;
  event.preventDefault();
  tabs.at(target)!.click();
  tabs.at(target)!.focus();
}

const asTab = (isSelected: boolean) =>
  ({ role: 'tab', 'aria-selected': isSelected, 'aria-controls': 'panel', tabIndex: isSelected ? 0 : -1 }) as const;

export function Inspector(): VNode {
  const current = openPanel.value;
  const siblings = tasks.value.find(({ title }) => title === current.task)!.panels;
  return (
    <aside class="inspector" aria-label="Inspector" hidden={arePanelsHidden.value}>
      <div class="tabs" role="tablist" aria-label="Tasks" onKeyDown={moveByKey}>
        {tasks.value.map((task) => (
          <button
            key={task.title}
            title={task.panels.map(({ title }) => title).join(', ')}
            {...asTab(task.title === current.task)}
            onClick={() => openTask(task)}
          >
            <task.Icon size={17} aria-hidden="true" />
            {task.title}
          </button>
        ))}
      </div>
      {siblings.length > 1 && (
        <div class="subtabs" role="tablist" aria-label={`Panels of ${current.task}`} onKeyDown={moveByKey}>
          {siblings.map(({ id, title }) => (
            <button key={id} {...asTab(id === current.id)} onClick={() => (panelId.value = id)}>
              {title}
            </button>
          ))}
        </div>
      )}
      <div key={current.id} id="panel" class="panel" role="tabpanel" aria-label={current.title} tabIndex={0}>
        {session.value && <ErrorBoundary panel={current} />}
      </div>
    </aside>
  );
}
