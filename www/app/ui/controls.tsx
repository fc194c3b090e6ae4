// The app's buttons and fields. Each takes a label, so that none goes without.

import type { LucideIcon } from 'lucide-preact';
import type { ButtonHTMLAttributes, ComponentChildren, VNode } from 'preact';
import { useId, useState } from 'preact/hooks';

type ButtonProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'icon' | 'label'> & {
  label: string;
  Icon?: LucideIcon;
  /** `icon` keeps the label for the tooltip and for screen readers. */
  look?: 'plain' | 'primary' | 'quiet' | 'icon' | 'chip';
  /** Makes it a toggle. */
  pressed?: boolean;
};

export function Button({ label, Icon, look = 'plain', pressed, ...rest }: ButtonProps): VNode {
  const naming = look === 'icon' && { 'aria-label': label, title: label };
  return (
    <button type="button" class={`button ${look}`} aria-pressed={pressed} {...naming} {...rest}>
      {Icon && <Icon size={16} aria-hidden="true" />}
      {look !== 'icon' && <span>{label}</span>}
    </button>
  );
}

interface FieldProps<T> {
  label: string;
  value: T;
  onChange: (value: T) => void;
  /** Leaves the label to screen readers. */
  bare?: boolean;
}

export type Choice<T> = readonly [value: T, text: string];

function Labelled(props: { id: string; label: string; bare?: boolean; children: ComponentChildren }): VNode {
  return (
    <div class="field">
      <label for={props.id} class={props.bare ? 'unseen' : undefined}>
        {props.label}
      </label>
      {props.children}
    </div>
  );
}

type NumberProps = FieldProps<number> & { min: number; max: number; step?: number };

/** It reports a number once it is entered, held to its range. What is being typed outlasts the ticks. */
export function NumberField({ label, bare, value, min, max, step = 1, onChange }: NumberProps): VNode {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const enter = (typed: number): void => {
    setDraft(undefined);
    if (!Number.isNaN(typed)) onChange(Math.max(min, Math.min(step === 1 ? Math.round(typed) : typed, max)));
  };
  return (
    <Labelled {...{ id, label, bare }}>
      <input
        type="number"
        {...{ id, min, max, step }}
        value={draft ?? value}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onChange={(event) => enter(event.currentTarget.valueAsNumber)}
        onBlur={() => setDraft(undefined)}
      />
    </Labelled>
  );
}

type ChoiceProps<T> = FieldProps<T> & { choices: readonly Choice<T>[] };

export function Select<T extends string | number>({ label, bare, value, choices, onChange }: ChoiceProps<T>): VNode {
  const id = useId();
  return (
    <Labelled {...{ id, label, bare }}>
      <select id={id} value={value} onChange={(event) => onChange(choices[event.currentTarget.selectedIndex]![0])}>
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

/** A few choices, side by side. */
export function Segmented<T extends string | number>({ label, bare, value, choices, onChange }: ChoiceProps<T>): VNode {
  return (
    <div class="field">
      {!bare && <span aria-hidden="true">{label}</span>}
      <div class="segmented" role="group" aria-label={label}>
        {choices.map(([choice, text]) => (
          <Button key={choice} look="quiet" label={text} pressed={choice === value} onClick={() => onChange(choice)} />
        ))}
      </div>
    </div>
  );
}

export function Switch({ label, bare, value, onChange }: FieldProps<boolean>): VNode {
  return (
    <label class="switch">
      <input
        type="checkbox"
        role="switch"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span class={bare ? 'unseen' : undefined}>{label}</span>
    </label>
  );
}
