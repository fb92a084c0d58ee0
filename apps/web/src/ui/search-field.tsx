import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { limits } from '@wagewright/contracts';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { IconSearch } from '../icons';
import { useUrlParameters } from './url-parameters';

export const TYPING_PAUSE_MS = 250;

/** What the page's `SearchField` holds. */
export function useSearch(): string {
  return useUrlParameters()[0].get('search')?.trim() ?? '';
}

export function SearchField({ label }: { label: string }): ReactNode {
  const [parameters, change] = useUrlParameters();
  const inAddress = parameters.get('search') ?? '';
  const [text, setText] = useState(inAddress);
  const input = useRef<HTMLInputElement>(null);
  const search = useDebouncedCallback((typed: string) => change({ search: typed, page: null }), TYPING_PAUSE_MS);
  useEffect(() => {
    if (document.activeElement !== input.current) setText(inAddress);
  }, [inAddress]);
  return (
    <TextInput
      ref={input}
      type="search"
      aria-label={label}
      placeholder={label}
      leftSection={<IconSearch size={16} />}
      maxLength={limits.nameLength}
      w={{ base: '100%', xs: 320 }}
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        search(target.value);
      }}
    />
  );
}
