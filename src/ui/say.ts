import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { inEnglish, type Translator } from '../words/translator.ts';

const Language = createContext(inEnglish);

/** Gives a component the translator of the game that it is in. */
export function useSay(): Translator {
  return useContext(Language);
}
