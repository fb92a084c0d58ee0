import { createContext, use } from 'react';
import { Culture } from './culture';

export const CultureContext = createContext(new Culture(navigator.language));

export function useCulture(): Culture {
  return use(CultureContext);
}
