// What the content security policy asks of our libraries. It must run before any schema is made.
import { setNonce } from 'get-nonce';
import { z } from 'zod';

export const styleNonce = document.querySelector<HTMLMetaElement>('meta[property=csp-nonce]')?.nonce ?? '';

setNonce(styleNonce);
z.config({ jitless: true });
