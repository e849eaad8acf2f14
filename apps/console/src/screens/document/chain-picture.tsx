import './chain-picture.css';
import type { CSSProperties, ReactNode } from 'react';
import { paths } from '../../data/paths';
import { useRead } from '../../data/reading';
import { useType } from '../../data/session';
import { Callout } from '../../ui/callout';
import { Panel } from '../../ui/layout';
import { Loaded } from '../../ui/loaded';
import { Amount, CodeLink, Status } from '../../ui/values';
import { followChain, linkReader, type Chain, type Link } from './chain';

const CARD = { width: 216, height: 72 };
const GAP = { across: 40, down: 8 };

function Card({ link, isHere, style }: { link: Link; isHere: boolean; style: CSSProperties }): ReactNode {
  const { id, isPayment, amount, date, status } = link;
  const type = useType(id);
  return (
    <li style={style} aria-current={isHere}>
      <div className="quiet">
        <span className="clipped">{isPayment ? 'Payment' : type?.name}</span>
        <span className="figure">{date}</span>
      </div>
      <CodeLink to={isPayment ? paths.table('CHKL', { payment: id }) : paths.document(id)}>{id}</CodeLink>
      <div>
        <Status of={status} />
        {amount && <Amount of={amount} />}
      </div>
    </li>
  );
}

function Picture({ id, stages }: { id: string; stages: Chain['stages'] }): ReactNode {
  const placed = stages.flatMap((stage, across) =>
    stage.map((link, down) => ({
      link,
      left: across * (CARD.width + GAP.across),
      top: down * (CARD.height + GAP.down),
    })),
  );
  const size = {
    width: Math.max(...placed.map(({ left }) => left)) + CARD.width,
    height: Math.max(...placed.map(({ top }) => top)) + CARD.height,
  };
  const joins = placed.flatMap((from) =>
    placed
      .filter(
        ({ link }) =>
          from.link.later.some((name) => name.id === link.id) || link.earlier.some((name) => name.id === from.link.id),
      )
      .map((to) => {
        const [start, end, middle] = [from.top + CARD.height / 2, to.top + CARD.height / 2, to.left - GAP.across / 2];
        return `M${from.left + CARD.width} ${start}C${middle} ${start} ${middle - 8} ${end} ${to.left - 2} ${end}m-5 -4l5 4l-5 4`;
      }),
  );
  return (
    <div className="scroller padded chain">
      <div style={size}>
        <svg {...size} aria-hidden="true">
          <path d={joins.join('')} />
        </svg>
        <ol>
          {placed.map(({ link, left, top }) => (
            <Card key={link.id} link={link} isHere={link.id === id} style={{ left, top, ...CARD }} />
          ))}
        </ol>
      </div>
    </div>
  );
}

export function ChainPicture({ id }: { id: string }): ReactNode {
  const reading = useRead(['chain', id], (client, at) => followChain(id, linkReader(client, at)));
  return (
    <Panel title="Chain">
      <Loaded reading={reading}>
        {({ stages, isCut }) => (
          <>
            <Picture id={id} stages={stages} />
            {isCut && (
              <Callout tone="warn">
                The chain is too long to draw whole. <CodeLink to={paths.table('DXRF', { id })}>DXRF</CodeLink> has
                every reference.
              </Callout>
            )}
          </>
        )}
      </Loaded>
    </Panel>
  );
}
