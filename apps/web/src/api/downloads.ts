import { notifications } from '@mantine/notifications';
import type { Download } from '@wagewright/client';

const KEEP_MS = 60_000;

/** Always as bytes to be saved: shown in a tab, a document from a user could act as a page of ours. */
function saveFile(fileName: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

/** A file that was made here. */
export function createDownload(fileName: string, content: BlobPart): Download {
  return { fileName, contentType: '', notices: [], content: new Blob([content]).stream() };
}

export async function saveContent({ fileName, content }: Download): Promise<void> {
  saveFile(fileName, await new Response(content).blob());
}

/** Its notices stay on the screen until they are closed. */
export async function saveDownload(download: Download): Promise<void> {
  const { fileName, notices } = download;
  await saveContent(download);
  if (notices.length === 0) return;
  notifications.show({
    color: 'yellow',
    title: `Check ${fileName}`,
    message: notices.join('\n'),
    classNames: { description: 'text-as-typed' },
    autoClose: false,
  });
}
