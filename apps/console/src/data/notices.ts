import { useSyncExternalStore } from 'react';
import { BehaviorSubject } from 'rxjs';

const MILLISECONDS_SHOWN = 5_000;
const MOST_SHOWN = 4;

interface Notice {
  readonly id: number;
  readonly text: string;
  readonly tone: 'good' | 'bad';
}

const notices = new BehaviorSubject<readonly Notice[]>([]);
let issued = 0;

export function dismiss(id: number): void {
  notices.next(notices.value.filter((notice) => notice.id !== id));
}

/** Good news goes by itself. Bad news stays until it is dismissed. */
export function notify(text: string, tone: Notice['tone'] = 'good'): void {
  const id = ++issued;
  notices.next([...notices.value.filter((notice) => notice.text !== text), { id, text, tone }].slice(-MOST_SHOWN));
  if (tone === 'good') setTimeout(() => dismiss(id), MILLISECONDS_SHOWN);
}

function subscribe(onChange: () => void): () => void {
  const subscription = notices.subscribe(onChange);
  return () => subscription.unsubscribe();
}

export const useNotices = (): readonly Notice[] => useSyncExternalStore(subscribe, () => notices.value);
