import type { KeyboardEvent } from 'react';

/** Moves among the buttons of a group with two arrow keys, Home and End, choosing the one that it lands on. */
export function moveWithArrows(event: KeyboardEvent<HTMLElement>, back: string, forward: string): void {
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const next = buttons[{ [back]: at - 1, [forward]: at + 1, Home: 0, End: buttons.length - 1 }[event.key] ?? -1];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
}
