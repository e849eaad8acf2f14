import type { Role, Status, TableRow } from '@fisc/client';
import type { ComponentType, ReactNode } from 'react';
import { paths } from '../../data/paths';
import { useSession } from '../../data/session';
import { useWaiting } from '../../data/waiting';
import { useColumns } from '../../ui/columns';
import { CodeLink } from '../../ui/values';
import { Glance, TableGlance } from './glance';

const latestFirst = <Row,>(rows: readonly Row[]): Row[] => rows.toReversed();

function Entries({
  status,
  isMine,
  ...words
}: {
  status: Status;
  isMine?: boolean;
  title: string;
  empty: string;
}): ReactNode {
  const { user } = useSession().user;
  const filters = { status, createdBy: isMine ? user : undefined };
  return (
    <TableGlance
      {...words}
      table="SUSF"
      filters={filters}
      names={['entry', 'vendor', 'updatedAt', 'amount']}
      to={paths.suspense(filters)}
      pick={(rows) => rows.toSorted((a, b) => b.updatedAt.localeCompare(a.updatedAt))}
    />
  );
}

function Clerk(): ReactNode {
  return (
    <>
      <Entries isMine status="REJCT" title="My rejected entries" empty="None of your entries is rejected." />
      <Entries isMine status="HELD" title="My held entries" empty="You have nothing on hold." />
    </>
  );
}

function Approver(): ReactNode {
  const columns = useColumns<TableRow<'SUSF'>>('SUSF', ['vendor', 'createdBy', 'amount']);
  columns.unshift({ title: 'Entry', cell: ({ entry }) => <CodeLink to={paths.approvals(entry)}>{entry}</CodeLink> });
  return (
    <Glance
      title="Waiting for my approval"
      to={paths.approvals()}
      empty="Nothing waits for you."
      reading={useWaiting()}
      columns={columns}
    />
  );
}

function Controller(): ReactNode {
  return (
    <>
      <Entries status="REJCT" title="Rejected entries, which may need an override" empty="No entry is rejected." />
      <Entries status="SCHED" title="Scheduled for the cycle" empty="Nothing is scheduled." />
      <TableGlance
        title="Bank changes to confirm"
        table="PAYE"
        filters={{ awaitsConfirmation: true }}
        names={['vendor', 'bankChangedBy']}
        to={paths.payments()}
        empty="No change waits."
      />
    </>
  );
}

function Admin(): ReactNode {
  return (
    <TableGlance
      title="Active users"
      table="USER"
      filters={{ active: true }}
      names={['user', 'name', 'roles']}
      to="/admin/users"
      empty="There are none."
    />
  );
}

function Tax(): ReactNode {
  return (
    <TableGlance
      title="1099 warnings"
      table="T99W"
      names={['year', 'vendor', 'text']}
      pick={latestFirst}
      to="/1099?view=warnings"
      empty="There are no warnings."
    />
  );
}

function Auditor(): ReactNode {
  return (
    <TableGlance
      title="Latest overrides"
      table="AUDO"
      names={['id', 'code', 'user', 'amount']}
      pick={latestFirst}
      to={paths.table('AUDO')}
      empty="Nothing has been overridden."
    />
  );
}

function Analyst(): ReactNode {
  return (
    <TableGlance
      title="Oldest open obligations"
      table="OBLH"
      filters={{ status: 'open' }}
      names={['id', 'vendor', 'date', 'outstanding']}
      pick={(rows) => rows.toSorted((a, b) => a.date.localeCompare(b.date))}
      to={paths.budget({ view: 'ages' })}
      empty="No order is open."
    />
  );
}

/** What each role comes to see. */
export const DUTIES: Readonly<Record<Role, ComponentType>> = {
  clerk: Clerk,
  approver: Approver,
  controller: Controller,
  admin: Admin,
  tax: Tax,
  auditor: Auditor,
  analyst: Analyst,
};
