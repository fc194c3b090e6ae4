// The pieces that a panel is laid out with. Inside them, class `row` lays controls in a line,
// `fields` in two columns, `hint` is small print, `table` styles a table and `list` a list of rows.

import { signal } from '@preact/signals';
import { ChevronRight } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';

export function Section(props: { title: string; actions?: ComponentChildren; children?: ComponentChildren }): VNode {
  return (
    <section class="section">
      <div class="section-head">
        <h2>{props.title}</h2>
        {props.actions}
      </div>
      {props.children}
    </section>
  );
}

/** The titles of the folds that are open. They stay so from panel to panel. */
const openFolds = signal<readonly string[]>([]);

export const isUnfolded = (title: string): boolean => openFolds.value.includes(title);

/** Details that are folded away until they are asked for, and cost nothing until then. */
export function Fold({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  const isOpen = isUnfolded(title);
  const others = openFolds.value.filter((other) => other !== title);
  return (
    <>
      <button
        class="fold"
        aria-expanded={isOpen}
        onClick={() => (openFolds.value = isOpen ? others : [...others, title])}
      >
        <ChevronRight size={14} aria-hidden="true" />
        {title}
      </button>
      {isOpen && children}
    </>
  );
}

/** Names and values. A fact with no value is left out. */
export function Facts({ facts }: { facts: readonly (readonly [name: string, value: ComponentChildren])[] }): VNode {
  const known = facts.filter(([, value]) => value !== undefined);
  return (
    <dl class="facts">
      {known.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
