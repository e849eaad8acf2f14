import './command-line.css';
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useCommand } from '../../data/commanding';
import { go } from '../../data/location';
import { notify } from '../../data/notices';
import { entryOnScreen } from '../../data/on-screen';
import { Button } from '../../ui/button';
import { Callout } from '../../ui/callout';
import { Dialog } from '../../ui/dialog';
import { verbInWords } from '../../ui/labels';
import { useControlKey } from '../../ui/shortcut';
import { statusInWords } from '../../ui/values';
import { SPELLINGS } from './interpret';
import { useSuggestions, type Order, type Suggestion } from './suggestions';

function Prompt({ onClose }: { onClose: () => void }): ReactNode {
  // The dialog covers the screen, so a version that arrives from now on has not been seen.
  const [onScreen] = useState(entryOnScreen);
  const [{ typed, active }, setLine] = useState({ typed: '', active: 0 });
  const [suggestions, id] = [useSuggestions(typed, onScreen), useId()];
  const command = useCommand(
    (client, { verb, entry, version: ifMatch }: Order) =>
      verb === 'schedule' ? client.schedule(entry, {}, { ifMatch }) : client.act(entry, verb, { ifMatch }),
    {
      isQuiet: true,
      onDone(answer) {
        const { entry, status, messages } = answer;
        const fault =
          status === 'REJCT'
            ? messages.find(({ severity, overridden }) => severity !== 'warning' && !overridden)
            : undefined;
        notify(`${entry} is now ${statusInWords(status).toLowerCase()}. ${fault?.text ?? ''}`, fault ? 'bad' : 'good');
        if (entry === onScreen?.entry) onScreen.onAnswer?.(answer);
        onClose();
      },
    },
  );

  function take(suggestion: Suggestion | undefined): void {
    if (!suggestion || command.isPending) return;
    const { then } = suggestion;
    if ('order' in then) command.mutate(then.order);
    if ('line' in then) setLine({ typed: then.line, active: 0 });
    if (!('to' in then)) return;
    onClose();
    go(then.to);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: suggestions.length - 1 }[event.key];
    if (event.key === 'Enter') take(suggestions[active]);
    else if (step !== undefined && suggestions.length > 0)
      setLine({ typed, active: (active + step) % suggestions.length });
    else return;
    event.preventDefault();
  }

  return (
    <Dialog title="Command line" onClose={onClose}>
      <input
        role="combobox"
        aria-label="An ID, a table, a screen or a verb"
        aria-expanded={suggestions.length > 0}
        aria-controls={id}
        aria-activedescendant={suggestions[active] && `${id}-${active}`}
        placeholder="An ID, a table, a screen or a verb"
        autoComplete="off"
        spellCheck={false}
        value={typed}
        onChange={({ target }) => {
          setLine({ typed: target.value, active: 0 });
          if (command.isError) command.reset();
        }}
        onKeyDown={onKeyDown}
      />
      {command.error && <Callout tone="bad">{command.error.message}</Callout>}
      <ul id={id} className="suggestions" role="listbox" aria-label="Suggestions" hidden={suggestions.length === 0}>
        {suggestions.map((suggestion, at) => {
          const { code, title, about, then } = suggestion;
          return (
            <li
              key={at}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === active}
              aria-disabled={'hindrance' in then}
              onClick={() => take(suggestion)}
            >
              {code && <b className="code">{code}</b>}
              <span>{title}</span>
              <span className="quiet">{'hindrance' in then ? then.hindrance : about}</span>
            </li>
          );
        })}
      </ul>
      {suggestions.length === 0 && <p role="status">Nothing matches. An ID is a code, a division and a number.</p>}
      <p className="row quiet">
        {Object.entries({ enter: ['NEW PV'], ...SPELLINGS }).map(([verb, [spelling]]) => (
          <span key={verb}>
            <kbd>{spelling}</kbd> {verbInWords(verb).toLowerCase()}
          </span>
        ))}
      </p>
    </Dialog>
  );
}

export function CommandLine(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useControlKey('K', () => setOpen(true));
  return (
    <div className="command-line">
      <Button aria-keyshortcuts="Control+K" onClick={() => setOpen(true)}>
        Go to, or give a command <kbd aria-hidden="true">Ctrl K</kbd>
      </Button>
      {isOpen && <Prompt onClose={() => setOpen(false)} />}
    </div>
  );
}
