// In place of node:crypto. A browser has its own `randomUUID` only on a secure connection.
export function randomUUID(): string {
  const digits = Buffer.from(crypto.getRandomValues(new Uint8Array(16))).toString('hex');
  return digits.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
}
