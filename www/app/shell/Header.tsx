// The top bar: opening files, the guide, the theme and the link button.

import { effect, signal } from '@preact/signals';
import { BookOpen, FileUp, FolderOpen, Link, Moon, Sun } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { readPreference, writePreference } from '../../core/preferences';
import { copyLink } from '../basics/sharing';
import logo from '../logo.svg';
import { pickedFiles } from '../opening/dropped';
import { openFiles } from '../opening/open';
import { Button } from '../ui/controls';
import { isWelcomeShown } from './Welcome';

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): string => (darkQuery.matches ? 'dark' : 'light');
const storedTheme = (): string => readPreference('theme') ?? systemTheme();
const theme = signal(storedTheme());
darkQuery.addEventListener('change', () => (theme.value = storedTheme()));
effect(() => void (document.documentElement.dataset.theme = theme.value));

function switchTheme(): void {
  const next = theme.value === 'dark' ? 'light' : 'dark';
  theme.value = next;
  // Going back to the system's theme means following it again.
  writePreference('theme', next === systemTheme() ? undefined : next);
}

function openPicked(input: HTMLInputElement): void {
  const files = pickedFiles(input.files ?? []);
  // Cleared so that picking the same file again sends an event.
  input.value = '';
  if (files.length > 0) openFiles(() => files);
}

const folderInput = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: true });
folderInput.addEventListener('change', () => openPicked(folderInput));

export function Header(): VNode {
  const input = useRef<HTMLInputElement>(null);
  const isDark = theme.value === 'dark';
  return (
    <header class="top">
      <h1>
        <button title="Show the ways in" onClick={() => (isWelcomeShown.value = true)}>
          <img src={logo} alt="" width={26} height={26} draggable={false} />
          Walkbox
        </button>
      </h1>
      <Button label="Open files" Icon={FileUp} onClick={() => input.current?.click()} />
      <input
        ref={input}
        id="file-picker"
        type="file"
        multiple
        hidden
        onChange={(event) => openPicked(event.currentTarget)}
      />
      <span class="wide-only">
        <Button label="Open folder" Icon={FolderOpen} variant="quiet" onClick={() => folderInput.click()} />
      </span>
      <p class="hint">or drop a SCUMM game anywhere. It never leaves your browser.</p>
      <a class="button quiet guide" href="guide/index.html">
        <BookOpen size={16} aria-hidden="true" />
        <span>Guide</span>
      </a>
      <Button
        label={isDark ? 'Light theme' : 'Dark theme'}
        Icon={isDark ? Sun : Moon}
        variant="icon"
        onClick={switchTheme}
      />
      <Button label="Copy link" Icon={Link} variant="primary" onClick={copyLink} />
    </header>
  );
}
