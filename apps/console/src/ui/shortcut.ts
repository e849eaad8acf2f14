import { useEffect, useEffectEvent } from 'react';

/** A key that works anywhere on the page. It is deaf while a dialog is open, and to a key that is held down. */
function useShortcut(matches: (event: KeyboardEvent) => boolean, onPress: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!matches(event)) return;
    event.preventDefault();
    if (!event.repeat && !document.querySelector('dialog[open], [hidden] main')) onPress();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

/** The letter goes by its place on the keyboard, since on a Mac Alt changes what it types. */
export function useAltKey(letter: string, onPress: () => void): void {
  useShortcut(
    ({ altKey, ctrlKey, metaKey, code }) => altKey && !ctrlKey && !metaKey && code === `Key${letter}`,
    onPress,
  );
}

/** ⌘ does for Ctrl. */
export function useControlKey(name: string | undefined, onPress: () => void): void {
  useShortcut(
    ({ altKey, ctrlKey, metaKey, shiftKey, key }) =>
      (ctrlKey || metaKey) && !altKey && !shiftKey && key.toLowerCase() === name?.toLowerCase(),
    onPress,
  );
}
