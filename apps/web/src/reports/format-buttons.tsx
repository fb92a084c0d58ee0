import type { Download } from '@wagewright/client';
import type { DocumentFormat } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { DownloadButton } from '../ui/download-button';

interface FormatButtonsProps {
  readonly formats: readonly DocumentFormat[];
  readonly download: (format: DocumentFormat) => Promise<Download>;
  readonly disabled?: boolean;
}

export function FormatButtons({ formats, download, disabled }: FormatButtonsProps): ReactNode {
  return formats.map((format) => (
    <DownloadButton key={format} disabled={disabled} download={() => download(format)}>
      {format === 'xlsx' ? 'Excel' : format.toUpperCase()}
    </DownloadButton>
  ));
}
