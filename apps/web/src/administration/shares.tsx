import { NativeSelect } from '@mantine/core';
import { divisions, regulations, type RegulationShare, regulationShares, tenants } from '@wagewright/contracts';
import { isolationLevels } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { useCall, useList } from '../api/queries';
import { IconPlus } from '../icons';
import { ResourceList } from '../resources/resource-list';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import { DialogButton } from '../ui/dialog-button';

interface IdSelectProps {
  readonly label: string;
  readonly description?: string;
  /** What no choice means. Without it, one is required. */
  readonly none?: string;
  readonly items: readonly { id: number; name: string }[] | undefined;
  readonly value: number | null;
  readonly onChange: (id: number | null) => void;
}

export function IdSelect({ none, items = [], value, onChange, ...field }: IdSelectProps): ReactNode {
  const data = [{ value: '', label: none ?? '' }, ...items.map(({ id, name }) => ({ value: String(id), label: name }))];
  return (
    <NativeSelect
      {...field}
      required={none === undefined}
      data={data}
      value={String(value ?? '')}
      onChange={({ target }) => onChange(Number(target.value) || null)}
    />
  );
}

export function useTenantNames(): { id: number; name: string }[] {
  return (useList(tenants.list, {}, { orderBy: 'identifier' }).data ?? []).map(({ id, identifier }) => ({
    id,
    name: identifier,
  }));
}

function ShareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { client } = useSession();
  const { tenantId } = useWorkspace();
  const [providerRegulationId, setRegulationId] = useState<number | null>(null);
  const [consumerTenantId, setTenantId] = useState<number | null>(null);
  const [consumerDivisionId, setDivisionId] = useState<number | null>(null);
  const [isolationLevel, setIsolationLevel] = useState<RegulationShare['isolationLevel']>('Write');
  const offered = useList(regulations.list, { tenantId }, 'sharedRegulation eq true').data?.map(
    ({ id, name, version }) => ({ id, name: `${name}, version ${version}` }),
  );
  const others = useTenantNames().filter(({ id }) => id !== tenantId);
  const theirDivisions = useList(divisions.list, { tenantId: consumerTenantId ?? 0 }, '', {
    enabled: consumerTenantId !== null,
  }).data;
  const body = {
    providerTenantId: tenantId,
    providerRegulationId: providerRegulationId ?? 0,
    consumerTenantId: consumerTenantId ?? 0,
    consumerDivisionId,
    isolationLevel,
  };
  return (
    <ActionDialog
      title="Share a regulation"
      action="Share"
      done="The regulation is shared"
      run={() => client.call(regulationShares.create, {}, { body })}
      onClose={onClose}
    >
      <IdSelect
        label="Regulation"
        description="Those of this tenant that were made as shared regulations."
        items={offered}
        value={providerRegulationId}
        onChange={setRegulationId}
      />
      <IdSelect
        label="With the tenant"
        items={others}
        value={consumerTenantId}
        onChange={(id) => {
          setTenantId(id);
          setDivisionId(null);
        }}
      />
      <IdSelect
        label="For its division"
        none="All"
        items={theirDivisions}
        value={consumerDivisionId}
        onChange={setDivisionId}
      />
      <NativeSelect
        label="Isolation level"
        data={[...isolationLevels]}
        value={isolationLevel}
        onChange={({ target }) => setIsolationLevel(target.value as typeof isolationLevel)}
      />
    </ActionDialog>
  );
}

function RegulationName({ share }: { share: RegulationShare }): ReactNode {
  return useCall(regulations.get, { tenantId: share.providerTenantId, regulationId: share.providerRegulationId }).data
    ?.name;
}

function DivisionName({ share: { consumerTenantId, consumerDivisionId } }: { share: RegulationShare }): ReactNode {
  const known = useList(divisions.list, { tenantId: consumerTenantId }).data;
  return consumerDivisionId === null ? 'All' : known?.find(({ id }) => id === consumerDivisionId)?.name;
}

export function ShareList(): ReactNode {
  const names = useTenantNames();
  const tenantName = (tenantId: number): string | undefined => names.find(({ id }) => id === tenantId)?.name;
  const hidden = { isHidden: true };
  return (
    <ResourceList
      resource={regulationShares}
      ids={{}}
      columns={[
        { title: 'Regulation', cell: (share) => <RegulationName share={share} /> },
        { title: 'Of', cell: ({ providerTenantId }) => tenantName(providerTenantId) },
        { title: 'Shared with', cell: ({ consumerTenantId }) => tenantName(consumerTenantId) },
        { title: 'Division', cell: (share) => <DivisionName share={share} /> },
        'isolationLevel',
        'status',
      ]}
      hints={{
        providerTenantId: hidden,
        providerRegulationId: hidden,
        consumerTenantId: hidden,
        consumerDivisionId: hidden,
      }}
      addButton={
        <DialogButton leftSection={<IconPlus size={16} />} dialog={(close) => <ShareDialog onClose={close} />}>
          Share a regulation
        </DialogButton>
      }
      purpose="A share lets another tenant’s payrolls use a regulation of this one."
    />
  );
}
