import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { riskToWork } from '../../storage/durability.ts';
import { type Message, msg, sentences } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

/** Says how safe the player's work is. */
export function SavingHint({ state }: Pick<View, 'state'>): JSX.Element {
  const say = useSay();
  const [risk, setRisk] = useState<Message | null>(null);
  useEffect(() => void riskToWork().then(setRisk), []);
  const allIsWell = sentences(msg('Every edit saves itself, in this browser.'), risk);
  return <p class="hint">{say(state.savingProblem ?? allIsWell)}</p>;
}

export function EraseButton({ send }: Pick<View, 'send'>): JSX.Element {
  const say = useSay();
  return (
    <Button icon="bin" onPress={() => send({ type: 'openDialog', dialog: 'erase' })}>
      {say(msg('Erase my work'))}
    </Button>
  );
}
