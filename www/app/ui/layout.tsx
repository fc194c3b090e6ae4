// The pieces that a panel is laid out with. Inside them, class `row` lays controls in a line,
// `fields` in two columns, `hint` is small print, `table` styles a table and `list` a list of rows.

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
