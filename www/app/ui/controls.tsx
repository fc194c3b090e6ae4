// The app's buttons and fields. Each takes a label, so that none goes without.

import type { LucideIcon } from 'lucide-preact';
import type { ButtonHTMLAttributes, ComponentChildren, VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { clamp } from '../../core/numbers';

type ButtonProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'icon' | 'label'> & {
  label: string;
  Icon?: LucideIcon;
  /** The `icon` variant shows no text: its label is for the tooltip and for screen readers. */
  variant?: 'plain' | 'primary' | 'quiet' | 'icon' | 'chip';
  /** Makes the button a toggle. */
  pressed?: boolean;
};

export function Button({ label, Icon, variant = 'plain', pressed, ...rest }: ButtonProps): VNode {
  const iconLabel = variant === 'icon' && { 'aria-label': label, title: label };
  return (
    <button type="button" class={`button ${variant}`} aria-pressed={pressed} {...iconLabel} {...rest}>
      {Icon && <Icon size={16} aria-hidden="true" />}
      {variant !== 'icon' && <span>{label}</span>}
    </button>
  );
}

interface FieldProps<T> {
  label: string;
  value: T;
  onChange: (value: T) => void;
  /** Hides the label from all but screen readers. */
  hideLabel?: boolean;
}

export type Choice<T> = readonly [value: T, text: string];

function Labelled(props: { id: string; label: string; hideLabel?: boolean; children: ComponentChildren }): VNode {
  return (
    <div class="field">
      <label for={props.id} class={props.hideLabel ? 'unseen' : undefined}>
        {props.label}
      </label>
      {props.children}
    </div>
  );
}

type NumberProps = FieldProps<number> & { min: number; max: number; step?: number };

/** Reports a number once it is entered, clamped to its range. A tick does not overwrite what is being typed. */
export function NumberField({ label, hideLabel, value, min, max, step = 1, onChange }: NumberProps): VNode {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const enter = (typed: number): void => {
    setDraft(undefined);
    if (Number.isNaN(typed)) return;
    const rounded = step === 1 ? Math.round(typed) : typed;
    onChange(clamp(rounded, min, max));
  };
  return (
    <Labelled {...{ id, label, hideLabel }}>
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

export function Select<T extends string | number>({
  label,
  hideLabel,
  value,
  choices,
  onChange,
}: ChoiceProps<T>): VNode {
  const id = useId();
  return (
    <Labelled {...{ id, label, hideLabel }}>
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
export function Segmented<T extends string | number>({
  label,
  hideLabel,
  value,
  choices,
  onChange,
}: ChoiceProps<T>): VNode {
  return (
    <div class="field">
      {!hideLabel && <span aria-hidden="true">{label}</span>}
      <div class="segmented" role="group" aria-label={label}>
        {choices.map(([choice, text]) => (
          <Button
            key={choice}
            variant="quiet"
            label={text}
            pressed={choice === value}
            onClick={() => onChange(choice)}
          />
        ))}
      </div>
    </div>
  );
}

export function Switch({ label, hideLabel, value, onChange }: FieldProps<boolean>): VNode {
  return (
    <label class="switch">
      <input
        type="checkbox"
        role="switch"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span class={hideLabel ? 'unseen' : undefined}>{label}</span>
    </label>
  );
}
