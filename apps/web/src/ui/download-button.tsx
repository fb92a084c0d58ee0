import { Button, type ButtonProps } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { Download } from '@wagewright/client';
import type { ReactNode } from 'react';
import { saveDownload } from '../api/downloads';
import { announceFault } from '../api/queries';
import { IconDownload } from '../icons';

interface DownloadButtonProps extends ButtonProps {
  readonly download: () => Promise<Download>;
  readonly 'aria-label'?: string;
}

export function DownloadButton({ download, ...button }: DownloadButtonProps): ReactNode {
  const saving = useMutation({ mutationFn: () => download().then(saveDownload), onError: announceFault });
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={16} />}
      {...button}
      loading={saving.isPending}
      onClick={() => saving.mutate()}
    />
  );
}
