import { limits } from '@wagewright/contracts';

/** Base64 makes four characters of three bytes. */
const MAX_BYTES = (limits.fileLength * 3) / 4;

/** The content of a file, as the API takes it. */
export function readAsBase64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    if (file.size > MAX_BYTES) throw new Error(`${file.name} is larger than ${MAX_BYTES / 2 ** 20} MB`);
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^data:(.*base64,)?/, ''));
    reader.onerror = () => reject(new Error(`${file.name} cannot be read; choose it again`));
    reader.readAsDataURL(file);
  });
}
