// Messages and progress, over the foot of the page.

import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { tryOrReport, dismiss, type Notice, notices, type Work, works } from '../state/notices';
import { Button } from '../ui/controls';

const ICONS = { done: CircleCheck, warning: TriangleAlert, error: CircleAlert };

function Message({ notice }: { notice: Notice }): VNode {
  const { kind, text, details = [], action } = notice;
  const Icon = ICONS[kind];
  const act = (): void => {
    dismiss(notice);
    tryOrReport(() => action?.run());
  };
  return (
    <div class={`notice ${kind}`} role={kind === 'error' ? 'alert' : undefined}>
      <Icon size={18} aria-hidden="true" />
      <div>
        <p>{text}</p>
        {details.map((detail) => (
          <p class="hint" key={detail}>
            {detail}
          </p>
        ))}
        {action && <Button label={action.label} onClick={act} />}
      </div>
      <Button label="Dismiss" Icon={X} variant="icon" onClick={() => dismiss(notice)} />
    </div>
  );
}

function Progress({ work: { label, fraction, cancel } }: { work: Work }): VNode {
  return (
    <div class="notice working">
      <label>
        {label}
        <progress key={fraction === undefined} value={fraction} />
      </label>
      {cancel && <Button label="Cancel" onClick={cancel} />}
    </div>
  );
}

export function Notices(): VNode {
  const work = [...works.value.values()].at(-1);
  return (
    <section class="notices" aria-label="Messages" aria-live="polite">
      {notices.value.map((notice) => (
        <Message key={notice.text} notice={notice} />
      ))}
      {work && <Progress work={work} />}
    </section>
  );
}
