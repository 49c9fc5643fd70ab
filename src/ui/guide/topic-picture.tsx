import type { JSX } from 'preact';
import type { Topic } from '../../game/guide/topics.ts';
import { Icon } from '../controls/icon.tsx';
import { PiecePortrait } from '../controls/portrait.tsx';
import { CardBadge, PartBadge } from '../hand/faces.tsx';

export function TopicPicture({ topic }: { readonly topic: Topic }): JSX.Element {
  switch (topic.type) {
    case 'part':
      return <PartBadge part={topic.name} />;
    case 'order':
      return <CardBadge action={topic.name} />;
    case 'piece':
      return <PiecePortrait type={topic.name} />;
    default:
      return (
        <span class={`guide-chip face-${topic.type}`}>
          <Icon name={topic.name === 'pin' ? 'pin' : topic.type} />
        </span>
      );
  }
}
