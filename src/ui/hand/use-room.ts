import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { makeRoom, type Opening } from './make-room.ts';

/** A ref for a list whose items make room for what hovers over them. */
export function useRoom<List extends HTMLElement>(opening: Opening | null): RefObject<List | null> {
  const list = useRef<List>(null);
  useLayoutEffect(() => makeRoom(list.current, opening), [opening?.from, opening?.to]);
  return list;
}
